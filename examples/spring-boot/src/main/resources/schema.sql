create table orders (
  id int primary key,
  article varchar not null,
  quantity int not null,
  unit_price decimal(9, 2) not null,
  weight double precision not null,
  paid boolean not null,
  placed date not null,
  status varchar not null,
  customer_number bigint not null,
  note varchar
);

insert into orders
select x, 'article ' || x, mod(x, 9) + 1, x / 4.0, x / 8.0, mod(x, 2) = 0, dateadd(day, x, date '2024-01-01'),
       case when mod(x, 3) = 0 then 'OPEN' else 'SHIPPED' end, 4000000000 + x, case when mod(x, 5) > 0 then 'fragile' end
from system_range(1, 1000);

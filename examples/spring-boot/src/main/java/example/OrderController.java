package example;

import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OrderController {

  private final JdbcClient jdbc;

  OrderController(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @GetMapping("/orders")
  List<Order> orders(@RequestParam(defaultValue = "100") int limit) {
    return jdbc.sql("select * from orders order by id limit ?")
        .param(limit)
        .query(Order.class)
        .list();
  }

  @GetMapping("/orders/{id}")
  ResponseEntity<Order> order(@PathVariable int id) {
    return ResponseEntity.of(
        jdbc.sql("select * from orders where id = ?").param(id).query(Order.class).optional());
  }

  @PostMapping("/quotes")
  Quote quote(@RequestBody Quote quote) {
    return quote;
  }
}

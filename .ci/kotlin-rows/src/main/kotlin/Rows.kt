import dev.fastinvoker.Warmup
import dev.fastinvoker.spring.InvokerJdbcClient
import dev.fastinvoker.spring.InvokerJdbcTemplate
import dev.fastinvoker.spring.InvokerRowMapper
import java.io.IOException
import java.time.LocalDate
import org.springframework.jdbc.core.BeanPropertyRowMapper
import org.springframework.jdbc.core.DataClassRowMapper
import org.springframework.jdbc.core.JdbcTemplate
import org.springframework.jdbc.core.SimplePropertyRowMapper
import org.springframework.jdbc.core.simple.JdbcClient
import org.springframework.jdbc.datasource.SingleConnectionDataSource

enum class Status { OPEN, PAID }

/** Whether generated code made the last object. */
var generated = false

fun note() {
    generated = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
        .walk { frames -> frames.anyMatch { "\$\$Invoker" in it.className } }
}

data class Plain(val id: Int, val name: String, val cents: Long?, val status: Status?) {
    init { note() }
}

data class Defaults(
    val id: Int = 7,
    val name: String = "nobody$id",
    val cents: Long? = 5,
    val status: Status = Status.OPEN,
    val due: LocalDate? = null,
) {
    init {
        note()
        if (id == 13) throw IOException("unlucky")
    }
}

class Mixed(val id: Int?, val name: String? = "none") {
    var cents: Long = -1
    lateinit var status: Status

    init { note() }

    override fun toString() = "$id $name $cents ${if (::status.isInitialized) status else "unset"}"
}

data class Mutable(var id: Int = 0, var name: String = "", var cents: Long? = 1) {
    init { note() }
}

class Hidden private constructor(val id: Int, val name: String = "hidden") {
    init { note() }

    override fun toString() = "$id $name"
}

/** Its defaults need two masks. */
data class Wide(
    val p0: String? = "d0", val p1: String? = "d1", val p2: String? = "d2", val p3: String? = "d3",
    val p4: String? = "d4", val p5: String? = "d5", val p6: String? = "d6", val p7: String? = "d7",
    val p8: String? = "d8", val p9: String? = "d9", val p10: String? = "d10", val p11: String? = "d11",
    val p12: String? = "d12", val p13: String? = "d13", val p14: String? = "d14", val p15: String? = "d15",
    val p16: String? = "d16", val p17: String? = "d17", val p18: String? = "d18", val p19: String? = "d19",
    val p20: String? = "d20", val p21: String? = "d21", val p22: String? = "d22", val p23: String? = "d23",
    val p24: String? = "d24", val p25: String? = "d25", val p26: String? = "d26", val p27: String? = "d27",
    val p28: String? = "d28", val p29: String? = "d29", val p30: String? = "d30", val p31: String? = "d31",
    val p32: String? = "d32", val p33: String? = "d33",
) {
    init { note() }
}

@JvmInline value class Name(val text: String)

data class WithValueClass(val id: Int, val name: Name)

val source = SingleConnectionDataSource("jdbc:h2:mem:;OPTIMIZE_REUSE_RESULTS=FALSE", true)
val springs = JdbcTemplate(source)
val ours = InvokerJdbcTemplate(source)

/** A row of each mix of values and NULLs, each after a full row, and one that a constructor refuses. */
val queries = (0..32).map { nulls ->
    val values = listOf(if (nulls == 32) "13" else "2", "'Ada'", "0", "'PAID'", "date '2024-01-31'")
        .mapIndexed { i, value -> if (nulls shr i and 1 == 1) "null" else value }
    val wide = (0..33).joinToString { "nullif(name, case when ${(nulls + it) % 3} = 0 then name end) as p$it" }
    "select *, $wide from (values (1, 'Bo', 1, 'OPEN', null), (${values.joinToString()})) t(id, name, cents, status, due)"
}

fun outcome(call: () -> Any?) =
    runCatching { "ok ${call()}" }.getOrElse { generateSequence(it, Throwable::cause).joinToString(" <- ") }
        .replace(Regex("@\\p{XDigit}+"), "")

fun <T : Any> compare(type: Class<T>, served: Boolean = true) {
    val client = InvokerJdbcClient.of(JdbcClient.create(source))
    val ways = mutableMapOf<String, Pair<(String) -> Any, (String) -> Any>>(
        "InvokerRowMapper" to Pair(
            { springs.query(it, DataClassRowMapper(type)) }, { springs.query(it, InvokerRowMapper(type)) }),
        "JdbcClient" to Pair(
            { JdbcClient.create(source).sql(it).query(type).list() }, { client.sql(it).query(type).list() }),
        "SimplePropertyRowMapper" to Pair(
            { springs.query(it, SimplePropertyRowMapper(type)) }, { ours.query(it, SimplePropertyRowMapper(type)) }),
    )
    if (type == Mutable::class.java) {
        ways["BeanPropertyRowMapper"] = Pair(
            { springs.query(it, BeanPropertyRowMapper(type)) }, { ours.query(it, BeanPropertyRowMapper(type)) })
    }
    for ((name, way) in ways) {
        repeat(3) {
            for (query in queries) {
                val expected = outcome { way.first(query) }
                val actual = outcome { way.second(query) }
                check(expected == actual) { "$type by $name\n$query\nSpring: $expected\nours:   $actual" }
            }
        }
        if (served) {
            way.second(queries[0])
            check(generated) { "$type by $name ran no generated code: ${Warmup.snapshot()}" }
        }
    }
    val states = Warmup.snapshot().filter { it.type() == type.name }.map { "${it.state()} ${it.reason()}".trim() }
    check(served || states.all { it.startsWith("LEFT") }) { states }
    println("  ${type.name}: as Spring; ${states.distinct()}")
}

data class Timed(val id: Int, val name: String, val cents: Long?, val status: Status = Status.OPEN)

/** Prints the best of many turns, for a query of 1,000 rows of which a tenth take a default. */
fun measure() {
    val query = "select x as id, 'n' as name, x as cents, case when mod(x, 10) > 0 then 'PAID' end as status " +
        "from system_range(1, 1000)"
    for ((name, template) in listOf("Spring" to springs, "Fast Invoker" to ours)) {
        val best = (1..40).minOf {
            val start = System.nanoTime()
            repeat(100) { check(template.query(query, DataClassRowMapper(Timed::class.java)).size == 1000) }
            System.nanoTime() - start
        }
        println("  $name: ${best / 100_000} microseconds for a query")
    }
}

fun main(args: Array<String>) {
    if ("--measure" in args) return measure()
    for (type in listOf(Plain::class, Defaults::class, Mixed::class, Mutable::class, Hidden::class, Wide::class)) {
        compare(type.java)
    }
    // Spring 7.1 cannot even make a mapper for it.
    val mappable = runCatching { DataClassRowMapper(WithValueClass::class.java) }.isSuccess
    if (mappable) compare(WithValueClass::class.java, served = false)
}

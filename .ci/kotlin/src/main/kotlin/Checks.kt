import kotlin.system.exitProcess

private var passed = 0
private var failed = 0

/** Reports a failure and goes on, so that one run shows them all. */
fun expect(name: String, expected: Any?, actual: () -> Any?) {
  val result = runCatching(actual)
  if (result.isSuccess && result.getOrNull() == expected) {
    passed++
  } else {
    failed++
    System.err.println("$name: expected $expected, but got $result")
    result.exceptionOrNull()?.printStackTrace()
  }
}

fun main() {
  subclasses()
  copiers()
  println("$passed checks passed, and $failed failed.")
  exitProcess(if (failed == 0) 0 else 1)
}

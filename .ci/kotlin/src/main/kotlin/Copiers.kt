import dev.fastinvoker.LinkException
import dev.fastinvoker.bean.Copier

data class Form(val name: String, val age: Int, val isAdmin: Boolean, val note: String?)

data class View(val name: String, val age: Long, val isAdmin: Boolean, val note: String?)

data class Guest(val name: String, val age: Int = 18)

data class Named(val name: String)

class Entity {
  lateinit var name: String
  var age = 0
  var isAdmin = false
  var note: String? = "none"

  override fun toString() = "$name $age $isAdmin $note"

  companion object {
    const val TABLE = "entity"
  }
}

class Shouting(val name: String) {
  val upper by lazy { name.uppercase() }
}

private fun refusal(make: () -> Any) = (runCatching(make).exceptionOrNull() as LinkException).message!!

fun copiers() {
  val form = Form("Ada", 36, true, null)
  val forms = Form::class.java
  expect("data class", View("Ada", 36, true, null)) { Copier.exact(forms, View::class.java).copy(form) }
  expect("properties", "Ada 36 true null") { Copier.exact(forms, Entity::class.java).copy(form).toString() }
  expect("there and back", form) {
    Copier.exact(Entity::class.java, forms).copy(Copier.of(forms, Entity::class.java).copy(form))
  }
  for (name in listOf("isAdmin", "admin")) {
    expect("ignoring $name", "Ada 36 false null") {
      Copier.exact(forms, Entity::class.java, name).copy(form).toString()
    }
  }
  expect("lazy target", "ADA") {
    Copier.exact(Named::class.java, Shouting::class.java, "upper").copy(Named("Ada")).upper
  }
  expect("lazy on both sides", "ADA") {
    Copier.exact(Shouting::class.java, Shouting::class.java, "upper").copy(Shouting("Ada")).upper
  }
  expect("default parameter", true) {
    "default" in refusal { Copier.exact(Named::class.java, Guest::class.java) }
  }
}

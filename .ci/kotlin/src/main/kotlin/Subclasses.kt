import dev.fastinvoker.proxy.Interceptor
import dev.fastinvoker.proxy.Proxies
import dev.fastinvoker.subclass.Subclass
import kotlin.coroutines.Continuation
import kotlin.coroutines.EmptyCoroutineContext
import kotlin.coroutines.startCoroutine
import kotlin.reflect.full.memberFunctions
import org.mockito.Mockito
import org.objenesis.ObjenesisStd

interface Repo<T> {
  fun find(id: T): T

  fun twice(id: T): List<T> = listOf(find(id), find(id))
}

open class LongRepo : Repo<Long> {
  override fun find(id: Long) = id + 1
}

open class OverloadingRepo : Repo<Long> {
  override fun find(id: Long) = id + 1

  open fun find(id: Long?) = id
}

open class Base<T> {
  open fun show(item: T) = "base $item"

  open fun all(items: List<T>) = "base $items"

  open fun make(): T? = null
}

open class Texts : Base<String>() {
  override fun show(item: String) = "text " + super.show(item)

  override fun all(items: List<String>) = "texts $items"
}

open class Counts : Base<Int>() {
  override fun show(item: Int) = "count $item"

  override fun make(): Int = 7
}

open class Finder {
  open fun find(id: Long) = id + 2
}

open class InheritingRepo : Finder(), Repo<Long>

@JvmInline value class Id(val number: Int)

open class IdRepo : Repo<Id> {
  override fun find(id: Id) = Id(id.number + 1)
}

open class Names : ArrayList<String>() {
  override fun add(element: String) = super.add(element.uppercase())
}

open class Squares : AbstractList<Int>() {
  override val size = 3

  override fun get(index: Int) = index * index
}

open class Scores : HashMap<String, Int>()

open class Greeter(open var name: String = "Ada") {
  open fun greet(word: String = "Hello") = "$word $name"

  open suspend fun later(number: Int) = number + 1
}

open class Delegating(inner: Repo<Long>) : Repo<Long> by inner {
  constructor() : this(LongRepo())
}

/** Compares a subclass with the plain object, and lists the calls that are intercepted. */
private inline fun <reified T : Any> same(vararg intercepted: String, crossinline use: (T) -> Any?) {
  val type = T::class.java
  expect(type.name, use(type.getConstructor().newInstance()) to intercepted.toList()) {
    val seen = mutableListOf<String>()
    val noting = Interceptor { call ->
      seen += call.method().name.substringBefore('-')
      call.proceed()
    }
    val instance = Subclass.of(type).create(listOf(noting))
    use(instance) to seen.toList()
  }
}

private fun <T> through(repo: Repo<T>, id: T) = repo.find(id)

private fun <T> through(base: Base<T>, item: T) = listOf(base.show(item), base.all(listOf(item)), base.make())

fun subclasses() {
  same<LongRepo>("find", "find") { it.find(1) to through(it, 1) }
  same<LongRepo>("twice", "find", "find") { (it as Repo<Long>).twice(1) }
  same<InheritingRepo>("find", "find") { it.find(1) to through(it, 1) }
  same<OverloadingRepo>("find", "find") { it.find(null) to through(it, 1) }
  expect("a facade does not name the overload that takes null", false) {
    var boxed = true
    val noting = Interceptor { call ->
      boxed = call.method().parameterTypes[0] == Long::class.javaObjectType
      call.proceed()
    }
    @Suppress("UNCHECKED_CAST")
    through(Proxies.facade(Repo::class.java, OverloadingRepo(), noting) as Repo<Long>, 1)
    boxed
  }
  same<IdRepo>("find", "find") { it.find(Id(1)) to through(it, Id(1)) }
  same<Delegating>("find", "find") { it.find(1) to through(it, 1) }
  same<Texts>("show", "show", "all", "make") { it.show("a") to through(it, "b") }
  same<Counts>("show", "show", "all", "make") { it.show(1) to through(it, 2) }
  same<Names>("add", "get") { (it as MutableList<String>).run { add("a") to get(0) } }
  same<Squares>("get", "getSize") { (it as List<Int>).run { get(2) to size } }
  same<Scores>("put") { (it as MutableMap<String, Int>).put("a", 1) }
  same<Greeter>("setName", "greet", "getName") {
    it.name = "Bob"
    it.greet()
  }
  same<Greeter>("later") {
    var result = 0
    suspend { it.later(1) }.startCoroutine(Continuation(EmptyCoroutineContext) { r -> result = r.getOrThrow() })
    result
  }

  val proceeding = listOf(Interceptor { it.proceed() })
  val useList = { list: MutableList<String> ->
    listOf(list.addAll(listOf("a", "b")), "a" in list, list.removeAt(0), list.remove("b"), list.size, "$list")
  }
  expect("list", useList(Names())) { useList(Subclass.of(Names::class.java).create(proceeding)) }
  val useMap = { map: MutableMap<String, Int> ->
    listOf(map.put("a", 1), map["a"], map.keys.toList(), map.getOrDefault("b", 2), map.remove("a"), map.size)
  }
  expect("map", useMap(Scores())) { useMap(Subclass.of(Scores::class.java).create(proceeding)) }

  @Suppress("UNCHECKED_CAST")
  for (chain in listOf(emptyList(), proceeding)) {
    expect("facade", listOf(2L, 2L)) {
      (Proxies.facade(Repo::class.java, LongRepo(), *chain.toTypedArray()) as Repo<Long>).twice(1)
    }
  }

  val greeters = Subclass.of(Greeter::class.java) { it.name == "greet" }
  val loud = listOf(Interceptor { "${it.proceed()}!" })
  expect("kotlin-reflect", "Hi Ada!") {
    val greeter = greeters.create(loud)
    greeter::class.memberFunctions.single { it.name == "greet" }.call(greeter, "Hi")
  }
  expect("Mockito", "Hi Eve!") {
    val spy = Mockito.spy(greeters.create(loud))
    Mockito.doReturn("Eve").`when`(spy).name
    spy.greet("Hi")
  }
  expect("Objenesis", "Hi null!") {
    val blank = ObjenesisStd().newInstance(greeters.generatedClass())
    greeters.setInterceptors(blank, loud)
    blank.greet("Hi")
  }
}

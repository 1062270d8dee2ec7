# Rules for ProGuard and R8, besides those of invoker-core. Keep the classes that you extend yourself.

# What a subclass repeats of your classes.
-keepattributes Exceptions,RuntimeVisibleTypeAnnotations

# Byte Buddy names optional libraries, in parts that this module never uses.
-dontwarn net.bytebuddy.**

# Calls of this are signature-polymorphic.
-dontwarn java.lang.invoke.VarHandle

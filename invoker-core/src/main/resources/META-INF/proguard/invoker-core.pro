# Rules for ProGuard and R8. Keep the members that you reach through the library yourself.

# Generated classes extend and call the library by name, where a shrinker does not see them.
-keep,includedescriptorclasses class dev.fastinvoker.** { *; }

# What the library reads from your classes.
-keepattributes Signature,InnerClasses,EnclosingMethod,MethodParameters,Record,NestHost,NestMembers,PermittedSubclasses,RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations,AnnotationDefault

# Subscribers are found by their annotation.
-keepclassmembers class * {
  @dev.fastinvoker.event.Subscribe <methods>;
}

# Calls of these are signature-polymorphic, and the annotations are optional.
-dontwarn java.lang.invoke.MethodHandle
-dontwarn org.jspecify.annotations.**

package dev.anxstudio.released;

import dev.anxstudio.io.ByteSource;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written for a release of the library in docs/library.md still compiles and links. */
class ReleasedLibraryTest {
    private static final String ROOT = "dev.anxstudio.";
    private static final List<String> PACKAGES =
            List.of("annodex", "annotations", "cmml", "document", "media", "time", "io");
    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

    private final List<String> facts = new ArrayList<>();

    @Test
    void keepsEveryTypeAndMember() throws Exception {
        Path classes = Path.of(ByteSource.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        for (String name : PACKAGES) {
            Path folder = classes.resolve((ROOT + name).replace('.', '/'));
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[A-Z]*.class")) {
                for (Path file : files) {
                    Class<?> type = Class.forName(
                            ROOT + name + "." + file.getFileName().toString().replace(".class", ""));
                    if (isVisible(type)) {
                        describe(type);
                    }
                }
            }
        }

        ReleaseRecords.assertKept("library.txt", facts);
    }

    private void describe(Class<?> type) throws IllegalAccessException {
        add(type, "is " + modifiers(type) + " " + kind(type) + " " + variables(type.getTypeParameters()));
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                add(type, "constructor " + signature(constructor, "") + ": " + modifiers(constructor));
            }
        }
        if (isExtensible(type)) {
            add(type, "subtype");
        }
        Map<String, Method> methods = new LinkedHashMap<>();
        for (Class<?> owner : withSupertypes(type).toList()) {
            describeSupertypes(type, owner);
            if (owner.getName().startsWith(ROOT)) {
                describeFields(type, owner);
            }
            for (Method method : owner.getDeclaredMethods()) {
                boolean inherited = !owner.isInterface() || !Modifier.isStatic(method.getModifiers());
                if (owner == type || inherited) {
                    methods.putIfAbsent(method.getName() + Arrays.toString(method.getParameterTypes()), method);
                }
            }
        }
        methods.values().forEach(method -> describeMethod(type, method));
    }

    private void describeSupertypes(Class<?> type, Class<?> owner) {
        Class<?> parent = owner.getSuperclass();
        if (parent != null && parent != Object.class && isVisible(parent)) {
            add(type, "extends " + owner.getGenericSuperclass().getTypeName());
        }
        // The interfaces of the JDK's own classes differ from one JDK to the next.
        for (int i = 0; i < owner.getInterfaces().length; i++) {
            if (owner.getName().startsWith(ROOT) && isVisible(owner.getInterfaces()[i])) {
                add(type, "implements " + owner.getGenericInterfaces()[i].getTypeName());
            }
        }
    }

    private void describeFields(Class<?> type, Class<?> owner) throws IllegalAccessException {
        for (Field field : owner.getDeclaredFields()) {
            if (field.isEnumConstant()) {
                add(type, "constant " + field.getName());
            } else if (isVisible(field)) {
                String declared =
                        modifiers(field) + " " + field.getGenericType().getTypeName();
                add(type, "field " + field.getName() + ": " + declared + value(field));
            }
        }
    }

    /** Being abstract is a fact apart, so that a method may gain a default. */
    private void describeMethod(Class<?> type, Method method) {
        String signature = signature(method, method.getName());
        if (isExtensible(type) && Modifier.isAbstract(method.getModifiers())) {
            add(type, "subtype requires " + signature);
        }
        boolean ofEveryObject = signature.matches("toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\)");
        if (isVisible(method) && method.getDeclaringClass().getName().startsWith(ROOT) && !ofEveryObject) {
            String result = method.getGenericReturnType().getTypeName();
            add(type, "method " + signature + ": " + modifiers(method) + " " + result);
        }
    }

    private void add(Class<?> type, String fact) {
        facts.add((type.getName() + " " + fact.strip())
                .replace(ROOT, "")
                .replaceAll("java\\.lang\\.(?=[A-Z])", "")
                .replace('$', '.'));
    }

    /** The nearest come first, so that a method is met before those that it overrides. */
    private static Stream<Class<?>> withSupertypes(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(ReleasedLibraryTest::withSupertypes));
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & VISIBLE) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic();
    }

    private static boolean isExtensible(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each)));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    /** An enum's other modifiers tell only whether its constants have bodies. */
    private static String modifiers(Class<?> type) {
        if (type.isEnum()) {
            return Modifier.toString(type.getModifiers() & VISIBLE);
        }
        int implied = type.isInterface() ? Modifier.INTERFACE | Modifier.ABSTRACT : 0;
        return Modifier.toString(type.getModifiers() & ~implied) + (type.isSealed() ? " sealed" : "");
    }

    private static String modifiers(Member member) {
        return Modifier.toString(member.getModifiers() & (VISIBLE | Modifier.STATIC | Modifier.FINAL));
    }

    private static String signature(Executable executable, String name) {
        String parameters = names(executable.getGenericParameterTypes(), ", ");
        String thrown = names(executable.getGenericExceptionTypes(), ", ");
        return name
                + variables(executable.getTypeParameters())
                + "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        String list = Stream.of(variables)
                .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : "<" + list + ">";
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    /** A compiler copies such a value into the programs that use it. */
    private static String value(Field field) throws IllegalAccessException {
        boolean constant = Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers());
        if (!constant || !(field.getType().isPrimitive() || field.getType() == String.class)) {
            return "";
        }
        field.setAccessible(true);
        Object value = field.get(null);
        return value instanceof String text ? " = \"" + text.replace("\n", "\\n") + "\"" : " = " + value;
    }
}

package io.github.crestline.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a program can be compiled against: one line for each public type, supertype, member and constant. */
final class Signatures {
    private Signatures() {}

    /** Writes to a file the list for a folder of classes on the class path, and the packages named after it. */
    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0]), of(Path.of(args[1]), List.of(args).subList(2, args.length)));
    }

    static List<String> of(Path classes, List<String> packages) {
        return new ClassFileImporter()
                .importPath(classes).stream()
                        .filter(type -> packages.contains(type.getPackageName().replace("io.github.crestline.", "")))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(Signatures::isVisible)
                        .flatMap(Signatures::linesOf)
                        .map(line -> line.replace("io.github.crestline.", "")
                                .replaceAll("java\\.(lang|util(\\.\\w+)?)\\.(?=[A-Z])", ""))
                        .sorted()
                        .toList();
    }

    private static Stream<String> linesOf(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(parent -> type.getName() + " is a " + parent.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString());
        return Stream.of(Stream.of(type.toGenericString()), supertypes, members).flatMap(Function.identity());
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }
}

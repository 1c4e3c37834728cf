package io.github.crestline.benchmark;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.junit.FieldAssert;
import io.github.crestline.junit.ModelTests;
import io.github.crestline.junit.PathArbitraries;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.RandomGenerator;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.complex.Complex;

/**
 * Times what a user calls, as whole processes in 512 MB. With a second jar, it takes turns with that and gives the
 * ratio.
 */
public final class CommandTimes {

    private static final String ROW =
            " --wavelength 1cm --crests 100 --spacing 50 --tx-height 10 --rx-height 10 --sigma 0.2";
    private static final String SEA = " --frequency 9.4GHz --wind 7 --tx-height 10 --beamwidth 10";
    private static final String LINKS =
            " --frequency 9.4GHz --distance 2km:20km --tx-height 5:30 --rx-height 5:30 --spacing 50:100 --sigma"
                    + " 0.3 --earth-radius 8500km";

    /** A program that costs nothing, and answers 0 dB. It fails every kit, so its failures are shrunk. */
    private static final String TRIVIAL =
            "awk -F, 'NR == 1 { print \"case,db\" } NR > 1 { print $1 \",0\" }' \"$1/cases.csv\" > \"$2\"";

    private static final List<String> COMMANDS = List.of(
            "solve" + ROW,
            "solve --wavelength 1cm --crests 10000 --spacing 50 --tx-height 90 --rx-height 90 --sigma 0.2"
                    + " --earth-radius flat",
            "solve --distance 40km --rx-height 5:20:5 --duct-height 13" + SEA,
            "sea --wind 7 --distance 5km",
            "ensemble" + ROW,
            "ensemble --realisations 20000" + ROW,
            "map --wavelength 1cm --distance 1050 --spacing 50 --sigma 0.2 --heights 1:10 --out map",
            "coverage --distance 5km --rx-height 30 --out coverage" + SEA,
            "cases --out kit",
            "cases --kit limits --out kit",
            "grade screens.csv --against baseline.csv",
            "grade limits.csv --kit limits",
            "test -- sh trivial.sh",
            "test --kit laws -- sh trivial.sh",
            "test --kit limits -- sh trivial.sh",
            "test --kit limits" + LINKS + " -- sh trivial.sh",
            "validate --topic paper");

    /** A run that is quicker than this, in seconds, is made three times, and the least time counts. */
    private static final double QUICK = 3;

    private CommandTimes() {}

    /** The arguments are the jar, and any earlier one. */
    public static void main(String[] jars) throws IOException, InterruptedException {
        List<Path> folders = new ArrayList<>();
        for (String jar : jars) {
            folders.add(prepared(Path.of(jar)));
        }
        for (String command : COMMANDS) {
            double own = leastTime(folders.get(0), command);
            double earlier = folders.size() > 1 ? leastTime(folders.get(1), command) : Double.NaN;
            System.out.println(Text.format("%6.2f s  %5.2f  %s", own, own / earlier, command));
        }
        folders.forEach(folder -> FileUtils.deleteQuietly(folder.toFile()));
        timeInJava(
                "ModelTests.againstWide",
                () -> ModelTests.againstWide(path -> Complex.ONE).toList());
        timeInJava(
                "ModelTests.againstLaws",
                () -> ModelTests.againstLaws(path -> Complex.ONE).toList());
        timeInJava("ModelTests.limits", () -> ModelTests.limits(MultipathModel.CORRECTED, KitFamily.EVEN, 0.1));
        timeInJava("1,000 wide paths through FieldAssert", () -> {
            RandomGenerator<RadioPath> paths = PathArbitraries.wide().generator(1000);
            Random random = new Random(1);
            return Indexed.list(
                    1000,
                    n -> FieldAssert.assertThatField(
                                    path -> Complex.ONE, paths.next(random).value())
                            .isWithin(100));
        });
    }

    private static Path prepared(Path jar) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("times");
        Files.copy(jar, folder.resolve("crestline.jar"));
        Files.writeString(folder.resolve("trivial.sh"), TRIVIAL);
        for (String kit : List.of("screens", "limits")) {
            time(folder, "cases --kit " + kit + " --out " + kit);
            new ProcessBuilder("sh", "trivial.sh", kit, kit + ".csv")
                    .directory(folder.toFile())
                    .start()
                    .waitFor();
        }
        Files.copy(folder.resolve("screens.csv"), folder.resolve("baseline.csv"));
        return folder;
    }

    private static double leastTime(Path folder, String command) throws IOException, InterruptedException {
        double first = time(folder, command);
        return first < QUICK ? Math.min(first, Math.min(time(folder, command), time(folder, command))) : first;
    }

    /** NaN if the jar refuses the command. */
    private static double time(Path folder, String command) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-jar",
                "crestline.jar"));
        words.addAll(List.of(command.split(" ", -1)));
        long began = System.nanoTime();
        int exit = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return exit > 1 ? Double.NaN : (System.nanoTime() - began) / 1e9;
    }

    private static void timeInJava(String name, Supplier<Object> work) {
        long began = System.nanoTime();
        work.get();
        System.out.println(Text.format("%6.2f s         %s", (System.nanoTime() - began) / 1e9, name));
    }
}

package io.github.crestline.oracle;

import static io.github.crestline.oracle.Precise.I;
import static io.github.crestline.oracle.Precise.PI;
import static io.github.crestline.oracle.Precise.of;
import static io.github.crestline.oracle.Precise.sqrt;
import static io.github.crestline.oracle.Precise.square;
import static io.github.crestline.oracle.Precise.turn;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** The four multipath sums for a calm even row, written symbol for symbol from their equations. Crests count from 1. */
record PaperFormulas(double wavelength, int crests, double spacing, double txHeight, double rxHeight) {
    Apcomplex asymptotic() {
        return sum(this::eq4);
    }

    Apcomplex corrected(boolean asPrinted) {
        return sum(m -> {
            Apcomplex wave = eq4(m);
            if (m > 1) {
                wave = wave.multiply(eq6(eq7(txHeight, x(m - 1), x(m - 1), x(m))));
            }
            if (m < crests) {
                wave = wave.multiply(eq6(eq7(rxHeight, rest(m + 1), asPrinted ? x(m + 1) : rest(m + 1), rest(m))));
            }
            return wave;
        });
    }

    Apcomplex settled() {
        return sum(m -> Precise.knifeEdge(eq5(m))
                .subtract(of(1))
                .multiply(shading(txHeight, m))
                .multiply(shading(rxHeight, crests + 1 - m)));
    }

    private Apcomplex sum(IntFunction<Apcomplex> wave) {
        return IntStream.rangeClosed(1, crests).mapToObj(wave).reduce(of(1), Apcomplex::add);
    }

    private Apfloat x(int m) {
        return of(m * spacing);
    }

    private Apfloat rest(int m) {
        return x(crests + 1 - m);
    }

    private Apcomplex eq4(int m) {
        Apfloat u = eq5(m);
        return of(1).add(of(1).divide(I.multiply(PI).multiply(square(u))))
                .multiply(turn(square(u).divide(of(2)).subtract(of(0.75))))
                .divide(sqrt(of(2)).multiply(PI).multiply(u));
    }

    private Apfloat eq5(int m) {
        Apfloat root = sqrt(
                of(2).multiply(x(m)).multiply(rest(m)).divide(of(wavelength).multiply(x(crests + 1))));
        return of(txHeight).divide(x(m)).add(of(rxHeight).divide(rest(m))).multiply(root);
    }

    private static Apcomplex eq6(Apfloat u) {
        Apfloat decay = ApfloatMath.exp(u.multiply(sqrt(of(2).divide(PI))).negate());
        return of(1).subtract(turn(square(u).multiply(of(6)).divide(of(10)))
                .multiply(decay)
                .divide(of(2)));
    }

    private Apfloat eq7(double height, Apfloat neighbour, Apfloat underRoot, Apfloat own) {
        return of(height)
                .divide(neighbour)
                .multiply(sqrt(of(2 * spacing)
                        .multiply(underRoot)
                        .divide(of(wavelength).multiply(own))));
    }

    private Apcomplex shading(double height, int m) {
        Apcomplex exponent = of(0);
        for (int k = 1; k < m; k++) {
            Apfloat u = of(height)
                    .multiply(sqrt(of(2).multiply(x(k))
                            .divide(of(wavelength).multiply(x(m)).multiply(x(m - k)))));
            exponent = exponent.add(Precise.knifeEdge(u).subtract(of(1)).divide(of(k)));
        }
        return m == 1 ? of(1) : ApcomplexMath.exp(exponent);
    }
}

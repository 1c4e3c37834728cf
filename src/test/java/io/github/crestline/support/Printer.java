package io.github.crestline.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the programs that users have print them. */
public enum Printer {
    NUMPY("nan", "inf"),
    PANDAS("", "inf"),
    R("NA", "Inf"),
    OCTAVE("NaN", "Inf"),
    FORTRAN("NaN", "Infinity");

    private final String nan;
    private final String infinity;

    Printer(String nan, String infinity) {
        this.nan = nan;
        this.infinity = infinity;
    }

    public String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? nan : (value < 0 ? "-" : "") + infinity;
        }
        return switch (this) {
            case NUMPY -> String.format(Locale.ROOT, "%.18e", value);
            case PANDAS -> Double.toString(value).replace('E', 'e');
            case R, OCTAVE -> {
                BigDecimal rounded = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
                yield rounded.scale() < 0
                        ? rounded.toPlainString()
                        : rounded.toString().replace('E', 'e');
            }
            // ES24.14 has room for two digits of exponent, and a third takes the letter's place.
            case FORTRAN -> String.format(Locale.ROOT, "%24.14E", value).replaceFirst("E(?=.\\d{3})", "");
        };
    }

    public String complex(double re, double im) {
        String sum = part(re) + (im < 0 ? "-" : "+") + part(Math.abs(im));
        return switch (this) {
            case NUMPY -> " (" + sum + "j)";
            case PANDAS -> "(" + sum + "j)";
            case R, OCTAVE -> sum + "i";
            case FORTRAN -> "(" + number(re) + "," + number(im) + ")";
        };
    }

    private String part(double value) {
        return Double.isNaN(value) ? "NaN" : number(value);
    }
}

// BigDecimal and BigInteger: scales, rounding, contexts and errors.
import java.math.*;
import java.util.*;

public class Main {
    interface Step { Object run() throws Exception; }

    static void show(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append(value instanceof Object[] array ? java.util.Arrays.toString(array) : value).append(" | ");
        System.out.println(line);
    }

    static void attempt(Step... steps) {
        for (Step step : steps) {
            try {
                show(step.run());
            } catch (Exception e) {
                System.out.println(e);
            }
        }
    }

    static BigDecimal of(String text) { return new BigDecimal(text); }

    public static void main(String[] args) {
        show(of("1.50"), of("-.5"), of("1E+3"), of("0.0000001"), of("12.5e-1"), new BigDecimal(0.1), new BigDecimal(100), BigDecimal.valueOf(0.1), BigDecimal.valueOf(100.0), BigDecimal.valueOf(1234, 2), BigDecimal.valueOf(1e10));
        show(of("1.50").add(of("2.125")), of("1").subtract(of("0.10")), of("1.5").multiply(of("2.00")), of("10").divide(of("4")), of("1.00").divide(of("0.5")), of("100").divide(of("0.1")), of("0").divide(of("3.0")));
        show(of("10").divide(of("3"), 2, RoundingMode.HALF_UP), of("10.0").divide(of("3"), RoundingMode.UP), of("2").divide(of("3"), MathContext.DECIMAL32), of("1").divide(of("8"), MathContext.DECIMAL64), of("1000").divide(of("1"), new MathContext(2)));
        for (RoundingMode mode : RoundingMode.values()) {
            attempt(() -> List.of(mode, of("2.5").setScale(0, mode), of("-2.5").setScale(0, mode), of("1.15").setScale(1, mode), of("-1.16").setScale(1, mode)));
        }
        show(of("600.0").stripTrailingZeros(), of("600.0").stripTrailingZeros().toPlainString(), of("0.00").stripTrailingZeros(), of("1.2E+7").toEngineeringString(), of("999.9").round(new MathContext(3)));
        show(of("7.5").remainder(of("2")), of("7.5").divideToIntegralValue(of("2")), of("7").divideAndRemainder(of("-2")), of("1.1").pow(3), of("2").sqrt(MathContext.DECIMAL32), of("4.00").sqrt(MathContext.DECIMAL32));
        show(of("1.0").equals(of("1.00")), of("1.0").compareTo(of("1.00")), of("1.50").hashCode(), of("-1.5").abs(), of("1.5").negate(), of("-2").signum(), of("12.340").scale(), of("12.340").precision(), of("12.340").unscaledValue());
        show(of("1.5").movePointRight(3), of("15").movePointLeft(3), of("1").max(of("2")), of("9.99").intValue(), of("9.99").doubleValue(), of("9.99").toBigInteger(), of("5.0").longValueExact(), of("1.23").ulp(), MathContext.DECIMAL64);
        attempt(() -> of("1").divide(of("3")), () -> of("1").divide(BigDecimal.ZERO), () -> of("0").divide(BigDecimal.ZERO), () -> of("1").divide(BigDecimal.ZERO, 2, RoundingMode.UP), () -> of("1.5").intValueExact(),
            () -> of("abc"), () -> of(""), () -> of("1.2.3"), () -> of("1,5"), () -> of("-"), () -> new BigDecimal(Double.NaN), () -> of("1e20").intValueExact());

        BigInteger big = BigInteger.TWO.pow(100);
        show(big, big.negate().hashCode(), big.bitLength(), big.toString(16), big.mod(BigInteger.valueOf(97)), big.sqrt(), big.longValue(), big.doubleValue(), big.shiftRight(98), big.nextProbablePrime().subtract(big));
        show(new BigInteger("-7").mod(BigInteger.TEN), new BigInteger("-7").remainder(BigInteger.TWO), new BigInteger("ff", 16).gcd(BigInteger.TEN), BigInteger.TWO.modPow(big, BigInteger.valueOf(1001)), BigInteger.TEN.modInverse(BigInteger.valueOf(17)));
        show(Arrays.toString(BigInteger.valueOf(-129).toByteArray()), new BigInteger(1, new byte[] {-1, 0}), new BigInteger(new byte[] {-1, 0}), BigInteger.valueOf(97).isProbablePrime(10), BigInteger.TEN.testBit(1), BigInteger.TEN.bitCount());
        attempt(() -> big.divide(BigInteger.ZERO), () -> big.intValueExact(), () -> new BigInteger("1x"), () -> new BigInteger(""), () -> big.pow(-1));
    }
}

// The wrappers' parsing, bits and comparisons, and Math.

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

    public static void main(String[] args) {
        show(Integer.parseInt("-12"), Integer.parseInt("+ff", 16), Integer.valueOf("7"), Integer.decode("0x1F"), Integer.decode("-010"), Long.parseLong("9223372036854775807"));
        show(Integer.toString(255, 2), Integer.toHexString(-1), Integer.toBinaryString(10), Integer.toOctalString(64), Long.toHexString(-2L), Long.toString(-35L, 36));
        show(Integer.bitCount(255), Integer.highestOneBit(100), Integer.highestOneBit(0), Integer.lowestOneBit(12), Integer.numberOfLeadingZeros(1), Long.numberOfTrailingZeros(0));
        show(Integer.reverse(1), Integer.reverseBytes(1), Long.reverseBytes(1), Integer.rotateLeft(-8, 3), Long.rotateRight(1, 1), Integer.signum(-4), Integer.sum(Integer.MAX_VALUE, 1));
        show(Integer.toUnsignedString(-1), Integer.toUnsignedLong(-1), Integer.parseUnsignedInt("4294967295"), Integer.divideUnsigned(-1, 2), Integer.compareUnsigned(-1, 1), Byte.toUnsignedInt((byte) -1));
        show(Integer.compare(1, 5), Short.compare((short) 1, (short) 5), Byte.valueOf("5").compareTo((byte) 1), Long.compare(5, 1), Boolean.compare(true, false), Long.max(1, 2));
        show(Double.compare(0.0, -0.0), Double.compare(Double.NaN, 1), Double.valueOf(Double.NaN).equals(Double.NaN), Double.hashCode(1.5), Long.hashCode(1L << 40), Float.hashCode(2f), Boolean.hashCode(true));
        show(Double.parseDouble(" 1e3 "), Double.parseDouble("1.5f"), Float.parseFloat("0.1"), Double.valueOf("-Infinity"), Double.parseDouble("0x1.8p1"), Double.toHexString(3.0), Double.toString(1e-5));
        show(Double.doubleToLongBits(1.0), Double.longBitsToDouble(4611686018427387904L), Float.floatToIntBits(1f), Float.intBitsToFloat(1069547520), Double.isFinite(1 / 0.0), Double.valueOf(0 / 0.0).isNaN());
        Number n = 300.7;
        show(n.intValue(), n.byteValue(), n.longValue(), n.floatValue(), Long.valueOf(1L << 33).intValue(), Integer.valueOf(3).doubleValue(), Integer.TYPE, Integer.valueOf(3).equals(3L));
        show(Boolean.parseBoolean("TRUE"), Boolean.valueOf("yes"), Boolean.toString(true), Boolean.logicalXor(true, true), Boolean.getBoolean("none"), Integer.getInteger("none", 4), Boolean.TRUE.equals(null));
        attempt(() -> Integer.parseInt("x"), () -> Integer.parseInt(""), () -> Integer.parseInt(null), () -> Integer.parseInt("2147483648"), () -> Integer.parseInt("9", 8), () -> Long.parseLong("1.0"),
            () -> Byte.parseByte("200"), () -> Short.decode("0x8000"), () -> Double.parseDouble(""), () -> Double.parseDouble("1.2.3"), () -> Double.parseDouble("abc"), () -> Integer.parseUnsignedInt("-1"));

        show(Math.abs(-3), Math.abs(Integer.MIN_VALUE), Math.abs(-3L), Math.abs(-0.0), Math.max(1, 2L), Math.min(1f, 2), Math.max(-0.0, 0.0), Math.signum(-2.5));
        show(Math.round(2.5), Math.round(-2.5), Math.round(2.4f), Math.round(Double.NaN), Math.rint(2.5), Math.rint(3.5), Math.ceil(-0.5), Math.floor(-0.5));
        show(Math.pow(2, 10), Math.pow(10, -3), Math.pow(2, 0.5), Math.pow(1.05, 10), Math.sqrt(2), Math.cbrt(27), Math.hypot(3, 4), Math.log(Math.E), Math.log10(1000), Math.exp(0));
        show(Math.sin(Math.PI / 2), Math.cos(0), Math.atan2(1, 1), Math.toDegrees(Math.PI), Math.toRadians(90), Math.ulp(1.0), Math.nextUp(1f), Math.nextDown(0.0), Math.copySign(2, -0.0), Math.getExponent(8.0));
        show(Math.floorDiv(-7, 2), Math.floorMod(-7, 2), Math.floorMod(7L, -2L), Math.floorMod(-7L, 3), Math.addExact(1, 2), Math.multiplyExact(1L << 31, 4), StrictMath.max(1, 2));
        attempt(() -> Math.addExact(Integer.MAX_VALUE, 1), () -> Math.multiplyExact(Long.MAX_VALUE, 2), () -> Math.toIntExact(1L << 40), () -> Math.floorMod(1, 0), () -> Math.absExact(Integer.MIN_VALUE));
    }
}

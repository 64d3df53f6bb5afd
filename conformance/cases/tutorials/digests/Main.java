// Message digests, hex and byte buffers.
import java.util.*;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.springframework.util.DigestUtils;

public class Main {
    public static void main(String[] args) throws Exception {
        byte[] in = "héllo".getBytes(StandardCharsets.UTF_8);
        for (String a : List.of("MD5", "SHA-1", "SHA-256", "sha-512")) {
            var d = MessageDigest.getInstance(a);
            d.update(in);
            d.update((byte) 1);
            System.out.println(d.getAlgorithm() + d.getDigestLength() + HexFormat.of().formatHex(d.digest()));
            System.out.println(new BigInteger(1, d.digest(in)).toString(16));
        }
        System.out.println(DigestUtils.md5DigestAsHex(in));
        System.out.println(HexFormat.ofDelimiter(":").withUpperCase().formatHex(in));
        System.out.println(Arrays.toString(HexFormat.of().parseHex("ff01")));
        System.out.println(HexFormat.of().toHexDigits(255) + HexFormat.of().toHexDigits((byte) -2));
        System.out.println(MessageDigest.isEqual(in, in.clone()));
        var b = ByteBuffer.allocate(24).putInt(7).putLong(-2L).put((byte) 3).putDouble(1.5).putChar('x');
        System.out.println(b);
        b.flip();
        System.out.println(b.getInt() + " " + b.getLong() + b.get() + b.getDouble() + b.remaining() + b.getInt(0));
        System.out.println(b.compact());
        System.out.println(ByteBuffer.wrap(in).order(ByteOrder.LITTLE_ENDIAN).getShort());
        System.out.println(StandardCharsets.UTF_8.decode(ByteBuffer.wrap(in)).toString());
        try {
            ByteBuffer.allocate(1).getInt();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
        MessageDigest.getInstance("X");
    }
}

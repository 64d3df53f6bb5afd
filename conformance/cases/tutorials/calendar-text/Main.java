// A calendar printed whole.
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        var c = Calendar.getInstance(TimeZone.getTimeZone("UTC"), Locale.US);
        c.setTimeInMillis(1600000000123L);
        System.out.println(c);
    }
}

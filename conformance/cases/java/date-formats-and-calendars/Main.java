// Formatting and parsing with DateTimeFormatter and SimpleDateFormat; Date and Calendar.
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.util.*;

public class Main {
    static DateTimeFormatter of(String pattern) { return DateTimeFormatter.ofPattern(pattern, Locale.US); }

    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        ZonedDateTime time = ZonedDateTime.of(2024, 9, 5, 15, 4, 9, 87_000_000, ZoneId.of("America/New_York"));
        for (String pattern : List.of("yyyy-MM-dd HH:mm:ss.SSS", "EEEE, d MMMM yy 'at' h:mm a", "EEE MMM G D w YYYY", "z zzzz Z X XXX", "'o''clock' '' K k")) {
            show(() -> time.format(of(pattern)), () -> new SimpleDateFormat(pattern).format(Date.from(time.toInstant())));
        }
        for (DateTimeFormatter format : List.of(DateTimeFormatter.ISO_DATE, DateTimeFormatter.ISO_DATE_TIME, DateTimeFormatter.ISO_INSTANT, DateTimeFormatter.BASIC_ISO_DATE,
                DateTimeFormatter.RFC_1123_DATE_TIME, DateTimeFormatter.ISO_WEEK_DATE, DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG),
                DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT), of("VV O QQQ"), of("EEEE d MMMM").withLocale(Locale.FRENCH))) {
            show(() -> format.format(time));
        }
        show(() -> of("HH:mm").withZone(ZoneOffset.UTC).format(time.toInstant()), () -> of("yyyy").format(time.toInstant()), () -> of("dd[ HH]").format(time.toLocalDate()),
                () -> of("dd/MM/yyyy"), () -> of("yyyy-bb"), () -> time.getMonth().getDisplayName(TextStyle.SHORT, Locale.US),
                () -> LocalDate.parse("31/04/2024", of("dd/MM/yyyy")), () -> LocalDateTime.parse("20240905150409", of("yyyyMMddHHmmss")), () -> LocalTime.parse("12:30 AM", of("hh:mm a")),
                () -> LocalDate.parse("Sep 5, 24", of("MMM d, yy")), () -> ZonedDateTime.parse(time.toString()), () -> of("yyyy-MM").parse("2024-09", YearMonth::from),
                () -> LocalDate.parse("5 SEP 2024", new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern("d MMM yyyy").toFormatter()),
                () -> LocalDate.parse("2024/09/05"), () -> LocalDate.parse("2024-09-05T10:00"), () -> LocalDate.parse("2024-02-30"), () -> LocalDate.parse("2024-13-01"),
                () -> LocalDateTime.parse("2024-09-05", of("yyyy-MM-dd")), () -> Instant.parse("yesterday"));

        Date date = new Date(1_700_000_000_000L);
        SimpleDateFormat strict = new SimpleDateFormat("yyyy-MM-dd");
        strict.setLenient(false);
        Calendar calendar = Calendar.getInstance();
        calendar.setTime(date);
        show(() -> date, date::toInstant, date::hashCode, () -> date.after(new Date(0)), () -> date.getYear() + " " + date.getDay(), () -> new Date(124, 1, 30),
                () -> new SimpleDateFormat("yyyy-MM-dd").parse("2023-14-1 and more"), () -> strict.parse("2023-02-30"), () -> strict.parse("soon"),
                () -> new SimpleDateFormat("yyyyMMddHHmmZ").parse("202409051504+0200"), () -> DateFormat.getDateInstance().format(date),
                () -> String.format("%tF %<tT", date), () -> TimeZone.getTimeZone("GMT+8").getID(), () -> TimeZone.getTimeZone("Europe/Paris").getRawOffset(), () -> TimeZone.getTimeZone("Nowhere").getID());
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) System.out.print(calendar.get(field) + " ");
        System.out.println();
        calendar.set(Calendar.DAY_OF_MONTH, 31);
        calendar.set(Calendar.MONTH, Calendar.JANUARY);
        calendar.add(Calendar.MONTH, 1);
        calendar.roll(Calendar.HOUR_OF_DAY, 5);
        show(calendar::getTime, () -> calendar.getActualMaximum(Calendar.DAY_OF_MONTH), () -> new GregorianCalendar(2024, Calendar.MAY, 1).getTime(),
                () -> ((Calendar) calendar.clone()).equals(calendar));
    }

    interface Probe { Object get() throws Throwable; }

    static void show(Probe... probes) {
        for (Probe probe : probes) {
            try {
                Object value = probe.get();
                System.out.println(value instanceof Object[] items ? Arrays.deepToString(items) : String.valueOf(value));
            } catch (Throwable e) {
                System.out.println(e);
            }
        }
    }
}

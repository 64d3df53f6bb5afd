// java.time's values: arithmetic, zones, clocks and errors.
import java.time.*;
import java.time.temporal.*;
import java.util.*;

public class Main {
    public static void main(String[] args) {
        LocalDate date = LocalDate.of(2024, Month.JANUARY, 31);
        LocalTime time = LocalTime.of(9, 5, 7, 120_000_000);
        LocalDateTime both = date.atTime(time);
        ZoneId paris = ZoneId.of("Europe/Paris");
        ZonedDateTime zoned = both.atZone(paris);
        Duration duration = Duration.ofHours(26).plusMillis(1500);
        Clock clock = Clock.fixed(Instant.parse("2024-03-01T23:30:00Z"), ZoneOffset.UTC);
        show(() -> date.plusMonths(1), () -> date.minus(3, ChronoUnit.WEEKS), () -> date.getDayOfWeek() + " " + date.getDayOfYear() + " " + date.getMonth().plus(13) + date.isLeapYear(),
                () -> date.getDayOfWeek() == DayOfWeek.WEDNESDAY, () -> date.with(TemporalAdjusters.next(DayOfWeek.MONDAY)), () -> date.with(DayOfWeek.SUNDAY),
                () -> date.with(TemporalAdjusters.firstDayOfNextYear()), () -> date.with(t -> t.plus(2, ChronoUnit.DAYS)), () -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
                () -> date.get(ChronoField.DAY_OF_WEEK), () -> date.compareTo(LocalDate.EPOCH), date::toEpochDay, () -> date.datesUntil(date.plusDays(3)).toList(),
                () -> List.of(date.hashCode(), time.hashCode(), both.hashCode(), duration.hashCode(), zoned.toInstant().hashCode()), () -> date.equals(LocalDate.ofYearDay(2024, 31)),
                () -> ChronoUnit.DAYS.between(date, LocalDate.parse("2025-03-01")), () -> Period.between(date, LocalDate.of(2025, 3, 1)), () -> date.until(date.plusDays(40)).getMonths(),
                () -> Period.parse("P1Y14M").normalized(), () -> time.plusHours(20), () -> time.truncatedTo(ChronoUnit.MINUTES), () -> both.withNano(1000), date::atStartOfDay,
                () -> duration, () -> duration.toMinutes() + " " + duration.toHoursPart() + " " + duration.getSeconds() + " " + duration.toMillis(), duration::negated,
                () -> duration.dividedBy(7), () -> duration.multipliedBy(400).toNanos(), () -> duration.dividedBy(Duration.ofHours(2)), () -> Duration.parse("P2DT3M"),
                () -> Duration.between(time, LocalTime.NOON), () -> Duration.of(90, ChronoUnit.SECONDS).compareTo(Duration.ofMinutes(1)), () -> Duration.ZERO,
                () -> zoned, () -> zoned.plusMonths(6), () -> zoned.withZoneSameInstant(ZoneId.of("Asia/Kolkata")), zoned::toInstant, zoned::toOffsetDateTime, zoned::toEpochSecond,
                () -> ZonedDateTime.of(2024, 3, 31, 2, 30, 0, 0, paris), () -> ZonedDateTime.of(2024, 10, 27, 2, 30, 0, 0, paris).withLaterOffsetAtOverlap(),
                () -> paris.getRules().getOffset(Instant.EPOCH), () -> ZoneOffset.ofHours(-3).getId(), () -> OffsetDateTime.parse("2024-05-06T07:08+02:00").toInstant(),
                () -> Instant.ofEpochMilli(1_700_000_000_123L).plusSeconds(60), () -> LocalDateTime.ofInstant(Instant.EPOCH, paris), () -> clock, clock::millis,
                () -> LocalDate.now(clock.withZone(paris)), () -> Instant.now(Clock.offset(clock, duration)), () -> LocalDate.now().isAfter(date), Clock::systemUTC,
                () -> YearMonth.from(date).plusMonths(1).atEndOfMonth(), () -> Year.of(2023).length(), () -> MonthDay.from(date), () -> Month.of(2).length(true),
                () -> DayOfWeek.valueOf("FRIDAY").getValue(), () -> ChronoUnit.HALF_DAYS + " " + ChronoUnit.HALF_DAYS.name() + " " + ChronoUnit.HOURS.getDuration(),
                () -> date.with(WeekFields.ISO.dayOfWeek(), 1), () -> LocalDate.of(2021, 1, 1).get(WeekFields.ISO.weekOfYear()), () -> WeekFields.of(Locale.FRANCE),
                () -> LocalDate.of(2021, 1, 1).get(WeekFields.ISO.weekBasedYear()), () -> both.get(WeekFields.of(Locale.US).weekOfMonth()),
                () -> date.range(ChronoField.DAY_OF_MONTH), () -> LocalDate.of(2023, 2, 29), () -> LocalDate.of(2023, 4, 31), () -> LocalDate.of(2023, 13, 1), () -> LocalTime.of(24, 0),
                () -> Month.of(13), () -> date.plus(1, ChronoUnit.HOURS), () -> Instant.EPOCH.get(ChronoField.YEAR), () -> LocalTime.from(date), () -> ZoneId.of("Mars/Olympus"), () -> Duration.parse("5s"));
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

// DecimalFormat, NumberFormat, MessageFormat, Locale and Currency.
import java.math.*;
import java.text.*;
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

    public static void main(String[] args) throws Exception {
        for (String pattern : List.of("#.##", "0.00", "#,##0.0#", "000", "#", ".00", "#.00", "0.#%", "$#,##0.00;($#)", "0.00E0", "##0.#E00", "'#'0 'o''clock'", "#,####.#")) {
            DecimalFormat format = new DecimalFormat(pattern);
            show(format.toPattern(), format.format(0), format.format(0.125), format.format(-1234.565), format.format(1234567L), format.format(new BigDecimal("2.675")), format.format(0.5f));
        }
        for (Locale locale : List.of(Locale.US, Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.CHINA, Locale.JAPAN, Locale.CANADA, Locale.ITALY)) {
            show(locale, locale.toLanguageTag(), locale.getDisplayName(Locale.US), locale.hashCode(), Currency.getInstance(locale), NumberFormat.getInstance(locale).format(1234567.8915),
                NumberFormat.getCurrencyInstance(locale).format(-1234.5), NumberFormat.getPercentInstance(locale).format(0.256), NumberFormat.getIntegerInstance(locale).format(2.5));
        }
        NumberFormat number = NumberFormat.getNumberInstance(Locale.US);
        number.setMinimumFractionDigits(2);
        number.setMaximumFractionDigits(2);
        number.setRoundingMode(RoundingMode.UP);
        number.setGroupingUsed(false);
        show(number.format(1234.501), number.format(1.1), number.getMaximumFractionDigits(), number.getRoundingMode());
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.US);
        symbols.setGroupingSeparator('_');
        symbols.setDecimalSeparator(',');
        show(new DecimalFormat("#,##0.00", symbols).format(1234.5));
        attempt(() -> NumberFormat.getInstance(Locale.US).parse("1,234.5x"), () -> NumberFormat.getInstance(Locale.GERMANY).parse("-1.234").getClass(), () -> NumberFormat.getPercentInstance(Locale.US).parse("50%"),
            () -> NumberFormat.getCurrencyInstance(Locale.US).parse("$3.00"), () -> number.parse("abc"), () -> number.format("1"), () -> new DecimalFormat("0.0.0"), () -> new DecimalFormat("0#"));

        show(MessageFormat.format("{0} has {1} it''s '{2}' {2} {3}", "a", 12345.678, null), MessageFormat.format("it's {0}", 1));
        show(MessageFormat.format("{0,number,#.#} {0,number,integer} {0,number,percent}", 2.55), new MessageFormat("{0,number,currency}", Locale.UK).format(new Object[] {3}));
        for (int count = 0; count < 3; count++) show(MessageFormat.format("{0,choice,0#no files|1#one file|1<{0} files}", count));
        attempt(() -> MessageFormat.format("{name}", 1), () -> MessageFormat.format("{0", 1), () -> MessageFormat.format("{}", 1), () -> MessageFormat.format("{0,odd}", 1));

        show(new Locale("EN", "gb"), new Locale("", "US"), new Locale("de", "", "x"), Locale.forLanguageTag("zh-Hans-CN"), Locale.ROOT.toLanguageTag(), Locale.forLanguageTag("en-US").equals(Locale.US));
        show(Locale.FRANCE.getDisplayLanguage(Locale.GERMANY), Locale.FRANCE.getDisplayCountry(Locale.US), Locale.CANADA_FRENCH.getLanguage(), Locale.CANADA_FRENCH.getCountry());
        Currency euro = Currency.getInstance("EUR");
        show(euro.getSymbol(Locale.US), euro.getDisplayName(Locale.US), euro.getNumericCode(), Currency.getInstance("JPY").getDefaultFractionDigits(), euro == Currency.getInstance(Locale.GERMANY));
        attempt(() -> Currency.getInstance("ABC"));
    }
}

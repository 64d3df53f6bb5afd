// A converter factory and a generic converter.
import java.util.*;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.convert.support.GenericConversionService;

public class Main {
    public static void main(String[] args) throws Exception {
        var s = new GenericConversionService();
        s.addConverterFactory(new F());
        s.addConverter(new GenericConverter() {
            public Set<ConvertiblePair> getConvertibleTypes() {
                return Set.of(new ConvertiblePair(Integer.class, List.class));
            }
            public Object convert(Object o, TypeDescriptor a, TypeDescriptor b) {
                return List.of(a + " " + b);
            }
        });
        System.out.println(s.convert("red", Color.class));
        System.out.println(s.convert(1, TypeDescriptor.valueOf(Integer.class), TypeDescriptor.collection(List.class, TypeDescriptor.valueOf(String.class))));
        System.out.println(s);
        s.convert(1, Color.class);
    }
}

enum Color {
    RED
}

class F implements ConverterFactory<String, Enum> {
    public <T extends Enum> Converter<String, T> getConverter(Class<T> t) {
        return s -> (T) Enum.valueOf(t, s.toUpperCase());
    }
}

// A program's own property accessor, bean resolver, operator overloader, imports and conversion.
import java.util.*;
import org.springframework.expression.*;
import org.springframework.expression.common.*;
import org.springframework.expression.spel.*;
import org.springframework.expression.spel.standard.*;
import org.springframework.expression.spel.support.*;
import org.springframework.context.expression.BeanFactoryResolver;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.convert.support.DefaultConversionService;

public class Main {
    public record Money(int cents) { public Money plus(Money other) { return new Money(cents + other.cents); } }

    static class Row { final Map<String, Object> cells = new HashMap<>(); }

    static class RowAccessor implements PropertyAccessor {
        public Class<?>[] getSpecificTargetClasses() { return new Class<?>[] {Row.class}; }
        public boolean canRead(EvaluationContext context, Object target, String name) { return ((Row) target).cells.containsKey(name); }
        public TypedValue read(EvaluationContext context, Object target, String name) { return new TypedValue(((Row) target).cells.get(name)); }
        public boolean canWrite(EvaluationContext context, Object target, String name) { return true; }
        public void write(EvaluationContext context, Object target, String name, Object value) { ((Row) target).cells.put(name, value); }
    }

    static class Adding implements OperatorOverloader {
        public boolean overridesOperation(Operation operation, Object left, Object right) { return operation == Operation.ADD && left instanceof Money; }
        public Object operate(Operation operation, Object left, Object right) { return ((Money) left).plus((Money) right); }
    }

    public static void main(String[] args) {
        ExpressionParser parser = new SpelExpressionParser();
        StandardEvaluationContext context = new StandardEvaluationContext();
        context.setRootObject(new Row());
        context.addPropertyAccessor(new RowAccessor());
        context.setOperatorOverloader(new Adding());
        context.setBeanResolver((ignored, name) -> "bean " + name);
        context.setVariables(Map.of("fee", new Money(5), "rate", 0.5));
        ((StandardTypeLocator) context.getTypeLocator()).registerImport("java.util");
        DefaultConversionService service = new DefaultConversionService();
        service.addConverter(String.class, Money.class, text -> new Money(Integer.parseInt(text)));
        context.setTypeConverter(new StandardTypeConverter(service));
        for (String text : List.of("total = #fee + #fee", "total.cents * #rate", "total.plus('7')", "@one + &two + @'a.b'", "new TreeSet({3,1})"))
            System.out.println(parser.parseExpression(text).getValue(context));
        System.out.println(context.lookupVariable("rate") + " " + context.getPropertyAccessors().size());
        context.getPropertyAccessors().add(0, new MapAccessor());
        System.out.println(parser.parseExpression("{a:1}.a").getValue(context));

        try (var beans = new GenericApplicationContext()) {
            beans.registerBean("price", Money.class, () -> new Money(99));
            beans.refresh();
            context.setBeanResolver(new BeanFactoryResolver(beans));
            System.out.println(parser.parseExpression("@price.cents()").getValue(context));
            parser.parseExpression("@cost").getValue(context);
        }
    }
}

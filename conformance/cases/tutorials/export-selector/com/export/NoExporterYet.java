package com.export;

import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

public class NoExporterYet implements Condition {

    @Override public boolean matches(ConditionContext ctx, AnnotatedTypeMetadata md) {
        return ctx.getBeanFactory().getBeanNamesForType(Exporter.class, true, false).length == 0;
    }
}

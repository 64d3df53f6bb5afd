package com.export;

import org.springframework.context.annotation.DeferredImportSelector;
import org.springframework.core.type.AnnotationMetadata;

public class DefaultsSelector implements DeferredImportSelector {

    @Override public String[] selectImports(AnnotationMetadata md) {
        return new String[] {"com.export.Defaults"};
    }
}

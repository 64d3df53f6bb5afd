const CONTEXT = 'org.springframework.context.annotation.';
const BEANS = 'org.springframework.beans.factory.annotation.';

/** The package of most of the annotations and their processors. */
export const ANNOTATION_PACKAGE = CONTEXT;

export const COMPONENT = 'org.springframework.stereotype.Component';
export const CONFIGURATION = `${CONTEXT}Configuration`;
export const BEAN = `${CONTEXT}Bean`;
export const COMPONENT_SCAN = `${CONTEXT}ComponentScan`;
export const CONDITIONAL = `${CONTEXT}Conditional`;
export const IMPORT = `${CONTEXT}Import`;
export const IMPORT_RESOURCE = `${CONTEXT}ImportResource`;
export const LAZY = `${CONTEXT}Lazy`;
export const PROFILE = `${CONTEXT}Profile`;
export const PROPERTY_SOURCE = `${CONTEXT}PropertySource`;
export const SCOPE = `${CONTEXT}Scope`;
export const AUTOWIRED = `${BEANS}Autowired`;
export const LOOKUP = `${BEANS}Lookup`;
export const QUALIFIER = `${BEANS}Qualifier`;
export const VALUE = `${BEANS}Value`;
export const NAMED = 'jakarta.inject.Named';

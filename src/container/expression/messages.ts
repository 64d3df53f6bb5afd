/** Each message's EL code and text, by its name in Spring's SpelMessage. */
export const MESSAGES = {
  TYPE_CONVERSION_ERROR: [1001, 'Type conversion problem, cannot convert from {0} to {1}'],
  CONSTRUCTOR_NOT_FOUND: [
    1002,
    'Constructor call: No suitable constructor found on type {0} for arguments {1}',
  ],
  CONSTRUCTOR_INVOCATION_PROBLEM: [
    1003,
    "A problem occurred whilst attempting to construct an object of type '{0}' using arguments '{1}'",
  ],
  METHOD_NOT_FOUND: [1004, 'Method call: Method {0} cannot be found on type {1}'],
  TYPE_NOT_FOUND: [1005, "Type cannot be found '{0}'"],
  FUNCTION_NOT_DEFINED: [1006, "Function '{0}' could not be found"],
  PROPERTY_OR_FIELD_NOT_READABLE_ON_NULL: [1007, "Property or field '{0}' cannot be found on null"],
  PROPERTY_OR_FIELD_NOT_READABLE: [
    1008,
    "Property or field '{0}' cannot be found on object of type '{1}' - maybe not public or not valid?",
  ],
  PROPERTY_OR_FIELD_NOT_WRITABLE_ON_NULL: [1009, "Property or field '{0}' cannot be set on null"],
  PROPERTY_OR_FIELD_NOT_WRITABLE: [
    1010,
    "Property or field '{0}' cannot be set on object of type '{1}' - maybe not public or not writable?",
  ],
  METHOD_CALL_ON_NULL_OBJECT_NOT_ALLOWED: [
    1011,
    'Method call: Attempted to call method {0} on null context object',
  ],
  CANNOT_INDEX_INTO_NULL_VALUE: [1012, 'Cannot index into a null value'],
  NOT_COMPARABLE: [1013, 'Cannot compare instances of {0} and {1}'],
  INCORRECT_NUMBER_OF_ARGUMENTS_TO_FUNCTION: [
    1014,
    "Incorrect number of arguments for function '{0}': {1} supplied but function takes {2}",
  ],
  INVALID_TYPE_FOR_SELECTION: [1015, "Cannot perform selection on input data of type '{0}'"],
  RESULT_OF_SELECTION_CRITERIA_IS_NOT_BOOLEAN: [
    1016,
    'Result of selection criteria is not boolean',
  ],
  BETWEEN_RIGHT_OPERAND_MUST_BE_TWO_ELEMENT_LIST: [
    1017,
    'Right operand for the between operator has to be a two-element list',
  ],
  INVALID_PATTERN: [1018, "Pattern is not valid '{0}'"],
  PROJECTION_NOT_SUPPORTED_ON_TYPE: [1019, "Projection is not supported on the type '{0}'"],
  EXCEPTION_DURING_PROPERTY_READ: [
    1021,
    "A problem occurred whilst attempting to access the property '{0}': '{1}'",
  ],
  FUNCTION_REFERENCE_CANNOT_BE_INVOKED: [
    1022,
    "The function '{0}' mapped to an object of type '{1}' cannot be invoked",
  ],
  EXCEPTION_DURING_FUNCTION_CALL: [
    1023,
    "A problem occurred whilst attempting to invoke the function '{0}': '{1}'",
  ],
  ARRAY_INDEX_OUT_OF_BOUNDS: [1024, "The array has '{0}' elements, index '{1}' is invalid"],
  COLLECTION_INDEX_OUT_OF_BOUNDS: [
    1025,
    "The collection has '{0}' elements, index '{1}' is invalid",
  ],
  STRING_INDEX_OUT_OF_BOUNDS: [1026, "The string has '{0}' characters, index '{1}' is invalid"],
  INDEXING_NOT_SUPPORTED_FOR_TYPE: [1027, "Indexing into type '{0}' is not supported"],
  INSTANCEOF_OPERATOR_NEEDS_CLASS_OPERAND: [
    1028,
    "The operator instanceof needs the right operand to be a class, not a '{0}'",
  ],
  EXCEPTION_DURING_METHOD_INVOCATION: [
    1029,
    "A problem occurred when trying to execute method '{0}' on object of type '{1}': '{2}'",
  ],
  OPERATOR_NOT_SUPPORTED_BETWEEN_TYPES: [
    1030,
    "The operator '{0}' is not supported between objects of type '{1}' and '{2}'",
  ],
  PROBLEM_LOCATING_METHOD: [1031, 'Problem locating method {0} on type {1}'],
  SETVALUE_NOT_SUPPORTED: [1032, "setValue(ExpressionState, Object) not supported for '{0}'"],
  MULTIPLE_POSSIBLE_METHODS: [
    1033,
    "Method call of '{0}' is ambiguous, supported type conversions allow multiple variants to match",
  ],
  EXCEPTION_DURING_PROPERTY_WRITE: [
    1034,
    "A problem occurred whilst attempting to set the property '{0}': {1}",
  ],
  NOT_AN_INTEGER: [1035, "The value '{0}' cannot be parsed as an int"],
  NOT_A_LONG: [1036, "The value '{0}' cannot be parsed as a long"],
  INVALID_FIRST_OPERAND_FOR_MATCHES_OPERATOR: [
    1037,
    "First operand to matches operator must be a string. '{0}' is not",
  ],
  INVALID_SECOND_OPERAND_FOR_MATCHES_OPERATOR: [
    1038,
    "Second operand to matches operator must be a string. '{0}' is not",
  ],
  FUNCTION_MUST_BE_STATIC: [
    1039,
    "Only static methods can be called via function references. The method '{0}' referred to by name '{1}' is not static.",
  ],
  NOT_A_REAL: [1040, "The value '{0}' cannot be parsed as a double"],
  MORE_INPUT: [
    1041,
    "After parsing a valid expression, there is still more data in the expression: '{0}'",
  ],
  RIGHT_OPERAND_PROBLEM: [1042, 'Problem parsing right operand'],
  NOT_EXPECTED_TOKEN: [1043, "Unexpected token. Expected '{0}' but was '{1}'"],
  OOD: [1044, 'Unexpectedly ran out of input'],
  NON_TERMINATING_DOUBLE_QUOTED_STRING: [1045, 'Cannot find terminating " for string'],
  NON_TERMINATING_QUOTED_STRING: [1046, "Cannot find terminating ' for string"],
  REAL_CANNOT_BE_LONG: [1048, 'Real number cannot be suffixed with a long (L or l) suffix'],
  UNEXPECTED_DATA_AFTER_DOT: [1049, "Unexpected data after '.': '{0}'"],
  MISSING_CONSTRUCTOR_ARGS: [1050, 'The arguments (...) for the constructor call are missing'],
  RUN_OUT_OF_ARGUMENTS: [1051, 'Unexpectedly ran out of arguments'],
  UNABLE_TO_GROW_COLLECTION: [1052, 'Unable to grow collection'],
  UNABLE_TO_GROW_COLLECTION_UNKNOWN_ELEMENT_TYPE: [
    1053,
    'Unable to grow collection: unable to determine list element type',
  ],
  UNABLE_TO_CREATE_LIST_FOR_INDEXING: [
    1054,
    'Unable to dynamically create a List to replace a null value',
  ],
  UNABLE_TO_CREATE_MAP_FOR_INDEXING: [
    1055,
    'Unable to dynamically create a Map to replace a null value',
  ],
  UNABLE_TO_DYNAMICALLY_CREATE_OBJECT: [
    1056,
    "Unable to dynamically create instance of '{0}' to replace a null value",
  ],
  NO_BEAN_RESOLVER_REGISTERED: [
    1057,
    "No bean resolver registered in the context to resolve access to bean '{0}'",
  ],
  EXCEPTION_DURING_BEAN_RESOLUTION: [
    1058,
    "A problem occurred when trying to resolve bean '{0}': '{1}'",
  ],
  INVALID_BEAN_REFERENCE: [1059, '@ or & can only be followed by an identifier or a quoted name'],
  INCORRECT_ELEMENT_TYPE_FOR_ARRAY: [
    1061,
    "The array of type '{0}' cannot have an element of type '{1}' inserted",
  ],
  MULTIDIM_ARRAY_INITIALIZER_NOT_SUPPORTED: [
    1062,
    'Using an initializer to build a multi-dimensional array is not currently supported',
  ],
  MISSING_ARRAY_DIMENSION: [1063, 'A required array dimension has not been specified'],
  INITIALIZER_LENGTH_INCORRECT: [1064, 'Array initializer size does not match array dimensions'],
  UNEXPECTED_ESCAPE_CHAR: [1065, 'Unexpected escape character'],
  OPERAND_NOT_INCREMENTABLE: [1066, "The expression component '{0}' does not support increment"],
  OPERAND_NOT_DECREMENTABLE: [1067, "The expression component '{0}' does not support decrement"],
  NOT_ASSIGNABLE: [1068, "The expression component '{0}' is not assignable"],
  MISSING_CHARACTER: [1069, "Missing expected character '{0}'"],
  LEFT_OPERAND_PROBLEM: [1070, 'Problem parsing left operand'],
  MISSING_SELECTION_EXPRESSION: [1071, 'A required selection expression has not been specified'],
  FLAWED_PATTERN: [1073, "Failed to efficiently evaluate pattern '{0}': consider redesigning it"],
  MAX_ARRAY_ELEMENTS_THRESHOLD_EXCEEDED: [
    1075,
    "Array declares too many elements, exceeding the threshold of '{0}'",
  ],
  MAX_REPEATED_TEXT_SIZE_EXCEEDED: [
    1076,
    "Repeated text is too long, exceeding the threshold of '{0}' characters",
  ],
  MAX_REGEX_LENGTH_EXCEEDED: [
    1077,
    "Regular expression is too long, exceeding the threshold of '{0}' characters",
  ],
  MAX_CONCATENATED_STRING_LENGTH_EXCEEDED: [
    1078,
    "Concatenated string is too long, exceeding the threshold of '{0}' characters",
  ],
  MAX_EXPRESSION_LENGTH_EXCEEDED: [
    1079,
    "SpEL expression is too long, exceeding the threshold of '{0}' characters",
  ],
  VARIABLE_ASSIGNMENT_NOT_SUPPORTED: [1080, "Assignment to variable '{0}' is not supported"],
  NEGATIVE_REPEATED_TEXT_COUNT: [1081, "Repeat count '{0}' must not be negative"],
  UNSUPPORTED_CHARACTER: [1082, "Unsupported character '{0}' ({1}) encountered in expression"],
  EXCEPTION_DURING_INDEX_READ: [
    1083,
    "A problem occurred while attempting to read index '{0}' in '{1}'",
  ],
  EXCEPTION_DURING_INDEX_WRITE: [
    1084,
    "A problem occurred while attempting to write index '{0}' in '{1}'",
  ],
  MAX_OPERATIONS_EXCEEDED: [
    1085,
    "SpEL expression evaluation exceeded the threshold of '{0}' operations",
  ],
  MAX_BIG_POWER_RESULT_EXCEEDED: [
    1086,
    "BigDecimal/BigInteger power operation with base bit length '{0}' and exponent '{1}' would produce a result exceeding the configured maximum of '{2}' bits",
  ],
} as const;

export type MessageName = keyof typeof MESSAGES;

; What the JavaScript grammar writes in its own way.

(formal_parameters [(identifier) (assignment_pattern) (object_pattern) (array_pattern)] @parameter)
(formal_parameters (rest_pattern (_) @parameter))

(class_declaration (class_heritage) @bases) @definition.class
(class (class_heritage) @bases) @definition.class
(variable_declarator value: (class (class_heritage) @bases)) @definition.class

(field_definition property: (_) @name value: (_)? @value) @field
(field_definition
  "static"? @static
  property: (_) @name
  value: [
    (arrow_function body: (_) @body)
    (function_expression body: (_) @body)
    (call_expression function: (identifier) arguments: (arguments . (arrow_function body: (_) @body)))
  ]
) @definition.method

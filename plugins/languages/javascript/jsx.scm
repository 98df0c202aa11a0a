; An element is a call of its tag, with its attributes as named arguments and its children as the others.

(jsx_self_closing_element name: (_) @callee) @element
(jsx_self_closing_element attribute: (_) @argument) @element
(jsx_element open_tag: (_ name: (_) @callee)) @element
(jsx_element open_tag: (_ name: (_) attribute: (_) @argument)) @element
(jsx_element
  open_tag: (_ name: (_))
  [(jsx_text) (html_character_reference) (jsx_expression) (jsx_element) (jsx_self_closing_element)] @argument
) @element

(jsx_attribute . (_) @key . (_)? @value) @pair
(jsx_attribute (string) @string (#set! escapes "entities"))
(jsx_expression (spread_element (_) @value)) @pair
(jsx_expression) @wrapper
(jsx_text) @text
(jsx_element (html_character_reference) @text)

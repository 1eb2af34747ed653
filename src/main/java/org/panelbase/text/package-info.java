/**
 * Users' text and its faults: encodings, marks of Markdown and MediaWiki, public codes of enums, suggestions for mistyped names,
 * and {@link org.panelbase.text.BadInput}, the exception for a user's mistake.
 */
package org.panelbase.text;

/**
 * Loads the ways that datasheets word things from the YAML files in {@code wordings}, where each has rows that must and
 * must not match.
 */
package org.panelbase.text.wording;

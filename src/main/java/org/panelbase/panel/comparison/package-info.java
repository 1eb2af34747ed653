/**
 * Puts panels side by side, with a row for each parameter,
 * and marks the best value in each row, or how each differs from a baseline.
 */
package org.panelbase.panel.comparison;

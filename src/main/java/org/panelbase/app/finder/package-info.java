/**
 * The one search over panels, host profiles and the EDID library,
 * and the suggestions under a field as the user types.
 */
package org.panelbase.app.finder;

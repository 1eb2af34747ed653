/** Writes EDIDs: a new base block, and copies with a mode added, dropped, retimed or made preferred. */
package org.panelbase.edid.edit;

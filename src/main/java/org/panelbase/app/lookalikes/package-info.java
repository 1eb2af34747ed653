/**
 * Look-alikes: the catalogue's panels and the library's models that have a panel's size and interface, with what gets
 * better and worse.
 */
package org.panelbase.app.lookalikes;

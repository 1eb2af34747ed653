package org.panelbase.spec;

import org.panelbase.text.Coded;

/** Which way a spec improves, where that has a meaning. */
public enum Better implements Coded {
    HIGHER,
    LOWER,
    /** A range that contains the other. */
    WIDER,
    NEITHER
}

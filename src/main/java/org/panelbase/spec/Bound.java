package org.panelbase.spec;

import org.panelbase.text.Coded;

public enum Bound implements Coded {
    MIN,
    TYP,
    MAX
}

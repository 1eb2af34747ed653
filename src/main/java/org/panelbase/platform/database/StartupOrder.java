package org.panelbase.platform.database;

/** Priorities of the observers of the startup event, lowest first. */
public final class StartupOrder {
    public static final int PORT = 10;
    public static final int SCHEMA = 20;
    /** Whatever must see the database before anything is written to it. */
    public static final int RESTORE = 30;

    public static final int INDEXES = 40;
    public static final int FIRST_DATA = 50;
    public static final int SEARCH = 60;

    private StartupOrder() {}
}

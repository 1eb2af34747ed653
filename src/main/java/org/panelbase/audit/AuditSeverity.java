package org.panelbase.audit;

import org.panelbase.text.Coded;

public enum AuditSeverity implements Coded {
    /** Trusting the wrong one of the two statements could damage hardware, or the record cannot be right. */
    ERROR,
    /** Two statements disagree. */
    WARNING,
    /** Worth knowing, but no value is in doubt. */
    INFO
}

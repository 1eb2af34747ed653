package org.panelbase.app.replacement.approval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has been decided on one pair.
 *
 * @param approval the decision that counts; absent if there is none, or if it is withdrawn
 * @param items one page of the decisions and withdrawals, newest first
 */
public record ApprovalHistory(@Nullable Approval approval, List<HistoryEntry> items, int total) {}

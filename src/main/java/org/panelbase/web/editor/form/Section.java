package org.panelbase.web.editor.form;

import java.util.List;

public record Section(String id, String title, List<Block> blocks) {}

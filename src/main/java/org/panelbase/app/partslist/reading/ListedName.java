package org.panelbase.app.partslist.reading;

/**
 * A part as a list names it. Each text is empty if the list does not give it.
 *
 * @param problem why its cell cannot be read
 */
public record ListedName(String name, String maker, String problem) {
    public static final ListedName NONE = new ListedName("", "", "");

    public boolean isEmpty() {
        return name.isEmpty() && problem.isEmpty();
    }
}

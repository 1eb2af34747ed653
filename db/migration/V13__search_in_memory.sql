-- Each instance filters, sorts and counts in memory, so the search table needs no index but its key.
drop table panel_search, facet_value;
delete from index_version where name = 'panel_search';

-- Derived from the current panels: what an instance loads for each. SearchRow knows the order in its arrays.
create table panel_search (
    id           text collate "C" primary key,
    manufacturer text not null,
    model        text not null,
    names        text not null,
    facets       text[] not null,
    texts        text[] not null,
    figures      bytea not null
);

-- The interface, by which the search for substitutes leaves out whole classes of wiring. Empty if it is not known.
alter table panel_fit add bus text collate "C" not null default '';
drop index panel_fit_wirings;
create index panel_fit_wirings on panel_fit (pins, bus, wiring) include (id);

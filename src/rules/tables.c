/* Loads the regulations' tables, which formulas look values up in and exhibits' copies are compared with. */
#include "rules/loader.h"

static const double *as_axis(Loader *loader, const YamlNode *node, size_t *count) {
    *count = item_count(node);
    double *axis = ARENA_ARRAY(loader->arena, double, *count);
    for (size_t i = 0; i < *count; i++) {
        axis[i] = as_number(loader, item_at(node, i));
        if (i && !(axis[i] > axis[i - 1]))
            refuse(loader, node->line, "'%s' must ascend", node->key);
    }
    if (!*count)
        refuse(loader, node->line, "'%s' is empty", node->key);
    return axis;
}

static const double *as_cells(Loader *loader, const YamlNode *node, const Grid *grid) {
    if (item_count(node) != grid->row_count)
        refuse(loader, node->line, "'cells' needs %zu rows", grid->row_count);
    VEC(double) cells = {0};
    for (size_t row = 0; row < grid->row_count; row++) {
        const YamlNode *line = item_at(node, row);
        if (item_count(line) != grid->column_count)
            refuse(loader, line->line, "a row needs %zu cells", grid->column_count);
        for (size_t column = 0; column < grid->column_count; column++)
            VEC_PUSH(loader->arena, cells, as_number(loader, item_at(line, column)));
    }
    return cells.items;
}

void load_grid(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "frequencies distances cells formula cite unconfirmed ");
    QuotedGrid quoted = {.grid.name = item->key,
                         .cite = as_text(loader, need(loader, item, "cite")),
                         .unconfirmed = as_text(loader, yaml_child(item, "unconfirmed"))};
    Grid *grid = &quoted.grid;
    grid->rows = as_axis(loader, need(loader, item, "frequencies"), &grid->row_count);
    if (yaml_child(item, "formula")) {
        VEC_PUSH(loader->arena, quoted.slots, (Slot){loader->rules->frequency->index, GATHER_ONE});
        VEC_PUSH(loader->arena, quoted.slots, (Slot){loader->rules->distance->index, GATHER_ONE});
        quoted.formula = as_formula(loader, yaml_child(item, "formula"), &quoted.slots, NULL);
        if (quoted.slots.count > 2)
            refuse(loader, item->line, "a table's formula reads only `frequency` and `distance`");
    } else {
        grid->columns = as_axis(loader, need(loader, item, "distances"), &grid->column_count);
        grid->cells = as_cells(loader, need(loader, item, "cells"), grid);
    }
    VEC_PUSH(loader->arena, loader->rules->grids, quoted);
}

void load_bands(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "cite unconfirmed si rows ");
    const YamlNode *rows = need(loader, item, "rows");
    for (size_t i = 0; i < item_count(rows); i++) {
        const YamlNode *row = item_at(rows, i);
        if (item_count(row) < 2)
            refuse(loader, row->line, "a row starts with its two frequencies in MHz");
        QuotedBand band = {.from = as_number(loader, item_at(row, 0)),
                           .to = as_number(loader, item_at(row, 1)),
                           .is_in_si = as_flag(loader, yaml_child(item, "si")),
                           .cite = as_text(loader, need(loader, item, "cite")),
                           .unconfirmed = as_text(loader, yaml_child(item, "unconfirmed"))};
        for (size_t cell = 2; cell < item_count(row); cell++)
            VEC_PUSH(loader->arena, band.cells, as_text(loader, item_at(row, cell)));
        VEC_PUSH(loader->arena, loader->rules->bands, band);
    }
}

/* Two levels of walls, an open dungeon, and the inside of a closed mesh. */
#include "../cases/harness.h"
#include "layouts.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_POINTS = 40000 };

static void read_walls(struct arena *arena, FILE *file) {
  for (char line[256]; fgets(line, sizeof line, file);) {
    isect_vec ends[2] = {{0, 0, 0}, {0, 0, 0}};
    char *next = line;
    for (int i = 0; i < 4; i++) *part_of(&ends[i / 2], i % 2) = strtod(next, &next);
    add_laid_out(arena, ISECT_SEGMENT, ends, 2, 0);
  }
}

/* Their faces are triangles. */
static isect_id read_mesh(struct arena *arena, FILE *file) {
  isect_vec *vertices = allocate(MOST_POINTS, sizeof *vertices),
            *corners = allocate(MOST_POINTS, sizeof *corners);
  size_t vertex_count = 0, corner_count = 0;
  for (char line[256]; fgets(line, sizeof line, file) && corner_count + 3 < MOST_POINTS &&
                       vertex_count + 1 < MOST_POINTS;) {
    char *next = line + 1;
    bool is_vertex = line[0] == 'v' && line[1] == ' ';
    for (int i = 0; i < 3 && is_vertex; i++)
      *part_of(&vertices[vertex_count], i) = strtod(next, &next);
    vertex_count += is_vertex;
    for (int i = 0; i < 3 && line[0] == 'f'; i++) {
      corners[corner_count++] = vertices[(strtoul(next, &next, 10) - 1) % MOST_POINTS];
      while (*next > ' ') next++;
    }
  }
  isect_id id = add_laid_out(arena, ISECT_MESH, corners, corner_count, 0);
  free(vertices);
  free(corners);
  return id;
}

void lay_out_real(struct arena *arena, int layout) {
  static const struct {
    const char *path;
    int dim;
    double size;
  } files[REAL_LAYOUT_COUNT] = {{"levels/map01.walls.txt", 2, 32},
                                {"levels/map12.walls.txt", 2, 32},
                                {"meshes/dungeon.obj", 3, 2},
                                {"meshes/spot.obj", 3, 0.1}};
  const char *folder = getenv("ISECT_DATA");
  char path[1024];
  snprintf(path, sizeof path, "%s/%s", folder ? folder : ".", files[layout].path);
  FILE *file = fopen(path, "r");
  if (!file) {
    perror(path);
    exit(EXIT_FAILURE);
  }
  open_arena(arena, files[layout].path, files[layout].dim, 1, 0);
  arena->size = files[layout].size;
  isect_shape mesh;
  if (arena->dim == 2)
    read_walls(arena, file);
  else if (isect_scene_get(arena->scene, read_mesh(arena, file), &mesh, NULL) == ISECT_OK &&
           isect_closed(&mesh))
    arena->room = mesh, arena->is_closed = true;
  fclose(file);
  arena->low = arena->high = arena->parts[0].min;
  for (size_t i = 0; i < arena->part_count; i++)
    for (int axis = 0; axis < 3; axis++) {
      double *low = part_of(&arena->low, axis), *high = part_of(&arena->high, axis);
      *low = fmin(*low, *part_of(&arena->parts[i].min, axis));
      *high = fmax(*high, *part_of(&arena->parts[i].max, axis));
    }
}

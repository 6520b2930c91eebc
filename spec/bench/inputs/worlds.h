/* The workloads for meshes and scenes. Where a peer works in floats, every input is a float. */
#ifndef BENCH_INPUTS_WORLDS_H
#define BENCH_INPUTS_WORLDS_H

#include "data.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Rays between random points of the bounds. */
workload mesh_with_rays(const mesh_source *source);
/* The same, but each starts beside a face, within a hundredth of the mesh's size on each axis. */
workload mesh_with_nearby_rays(const mesh_source *source);
/* Rays from inside a closed mesh at its vertices and the middles of its edges. */
workload mesh_with_seam_rays(const mesh_source *source);
/* Loose triangles in a cube, sized so that a ray passes equally many whatever their number. */
workload triangle_cloud(const char *name, size_t face_count);
/* The nine coordinates of each face. */
rows triangles_of(const workload *mesh);

/* Segments between two things of the level, no more than `reach` apart. */
workload lines_of_sight(const char *name, double reach);
workload rivers_and_borders(void);
workload points_and_countries(void);

/* Each shape is a box and its step per frame; each query is a frame. */
workload moving_boxes(void);

/* The boxes go out and come back, so that one run ends where the next begins. */
static inline void box_in_frame(const workload *work, size_t index, size_t frame, double box[4]) {
  const double *start = row_at(work->shapes, index), steps = row_at(work->queries, frame)[0];
  for (int k = 0; k < 4; k++) box[k] = start[k] + steps * start[4 + k % 2];
}

#ifdef __cplusplus
}
#endif

#endif

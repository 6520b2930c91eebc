/* The gap kernels for the lanes that were included before this file. */
#ifndef ISECT_GEOMETRY_FAST_GAP_TABLE_H
#define ISECT_GEOMETRY_FAST_GAP_TABLE_H

#include "gap_paths.h"
#include "gap_plane.h"
#include "gap_triangle.h"
#include "grid.h"

#define GAP_KERNELS                                                                                \
  {                                                                                                \
    .point_to_path = {point_to_path_2d, point_to_path_3d},                                         \
    .point_to_triangle = {point_to_triangle_2d, point_to_triangle_3d},                             \
    .path_to_path = {path_to_path_2d, path_to_path_3d}, .plane_to_core = plane_to_core,            \
    .are_on_grid = are_on_grid                                                                     \
  }

#endif

// What a shader reads. Everything lives in one texture of four floats a texel, addressed as one long array:
//
//   a light's pages        a page's cells          a cell's list           corners
//   ┌──┬──┬──┐             ┌─┬─┬─┬─┐
//   ├──┼──┼──┤  still or   ├─┼─┼─┼─┤               a b c next ──┬────────▶ x y z
//   ├──┼▓▓┼──┼──moving───▶ ├─┼▓┼─┼─┼─────────────▶ a b c next   ├────────▶ x y z
//   └──┴──┴──┘             └─┴┬┴─┴─┘               a b c NEVER  └────────▶ x y z
//                             └─▶ a crowded cell is a grid of cells itself
//
// The builder, its kernels and every lookup take their offsets from here. The kernels' compiler reads this file too,
// so it holds whole numbers alone.

/** Numbers in a texel: floats, or bytes in the atlas. */
export const TEXEL = 4;

// A page is a square of the light's view. It has one texel for both tiers: casters that stand still, and the others.
export const STILL = 0;
export const MOVING = 1;
export const TIERS = 2;
/** Floats for each tier in a page's texel. */
export const PAGE_TIER = 2;
export const PAGE_ADDRESS = 0;
/** Cells along each side. */
export const PAGE_RESOLUTION = 1;

/** Where a cell's list, or its own cells, start: counted from the page's address. */
export const CELL_START = 0;
/** Points before this depth are surely lit. */
export const CELL_LIT = 1;
/** Points beyond this depth are surely dark. */
export const CELL_DARK = 2;
/** Cells along each side where it is a grid, and 0 where it has a list. */
export const CELL_RESOLUTION = 3;
/** Grids within grids, the page's included. The last keeps its lists however long they are. */
export const MOST_LEVELS = 4;
/** The address of a cell with nothing in it, which serves every empty page. */
export const EMPTY_CELL = 0;

// A list's entry has the addresses of a triangle's corners, the first negated for a cut-out.
export const ENTRY_A = 0;
export const ENTRY_B = 1;
export const ENTRY_C = 2;
/** The rest of the list blocks no point before this depth. */
export const ENTRY_NEXT = 3;

// A solid triangle shares its corners with its neighbours. A cut-out has three of its own, and two texels after them.
export const CUT_OUT_TEXELS = 5;
export const CORNER_U = 3;
/** The texel, counted from the first corner, with the three corners' v and then the cutoff. */
export const CUT_OUT_V = 3;
export const CUT_OUT_CUTOFF = 3;
/** The texel that describes the image. */
export const CUT_OUT_IMAGE = 4;
export const IMAGE_WIDTH = 0;
export const IMAGE_HEIGHT = 1;
/** Of the atlas. */
export const IMAGE_FIRST_ROW = 2;
/** The wrap mode along u, plus `WRAP_MODES` times that along v. */
export const IMAGE_WRAP = 3;
export const WRAP_REPEAT = 0;
export const WRAP_CLAMP = 1;
export const WRAP_MIRROR = 2;
export const WRAP_MODES = 4;

// The atlas is a second texture, of four bytes a texel. An image takes a run of its rows, as one long array of strips:
//
//    image row      a b c d e f g       A strip is a texel with four alphas, and repeats the last of the one before.
//    with border  g a b c d e f g a     So a bilinear read needs only one strip and the strip below it.
//    strips       └─────┴─────┴───╴     The border goes all round, and is what `repeat` blends with.
//
// A shader blends them itself: a GPU's own filter has only eight bits, and is slow on a software driver.
export const STRIP_STEP = 3;

// A light reaches the shader as a 4x4 matrix. These are its first three columns, and the last is unused.
/** A lamp's position, or the corner of a sun's face; then the range. */
export const LIGHT_ANCHOR = 0;
/** The range that marks a sun. */
export const SUN_RANGE = -1;
/** The way it shines; then the cosine of a lamp's cone, or a sun's pages in a unit of length. */
export const LIGHT_BEAM = 1;
/** x: its first page's address. y: the pages along each side of a face. z: the view's handedness. w: a sun's face's axis. */
export const LIGHT_PAGES = 2;

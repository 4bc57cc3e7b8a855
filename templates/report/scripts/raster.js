// Draws the facets with a depth buffer, in plain script. It needs no graphics driver, and it knows the facet at every pixel.
class Raster {
  constructor(scene) {
    this.scene = scene;
    this.points = new Float32Array(scene.nodes.length);
    this.shades = new Float32Array(scene.facets);
  }

  // Orthographic: x to the right, y down, and z towards the eye, in pixels.
  project(camera, width, height) {
    const [sa, ca, se, ce] = [Math.sin(camera.turn), Math.cos(camera.turn), Math.sin(camera.tilt), Math.cos(camera.tilt)];
    const scale = camera.zoom * height / this.scene.size;
    const [x0, y0, z0] = this.scene.low.map((low, axis) => (low + this.scene.high[axis]) / 2);
    return (x, y, z, into, at) => {
      const right = (x - x0) * ca + (y - y0) * sa;
      const away = (y - y0) * ca - (x - x0) * sa;
      into[at] = width / 2 + camera.panX * height + scale * right;
      into[at + 1] = height / 2 + camera.panY * height - scale * ((z - z0) * ce + away * se);
      into[at + 2] = scale * ((z - z0) * se - away * ce);
    };
  }

  draw(image, camera, { visible, colours, shape, magnification, mesh }) {
    const { nodes, corners, facets } = this.scene;
    const { width, height } = image;
    if (this.width !== width || this.height !== height) {
      Object.assign(this, { width, height, ids: new Int32Array(width * height), depths: new Float32Array(width * height) });
    }
    this.ids.fill(-1);
    this.depths.fill(-Infinity);

    const place = this.project(camera, width, height);
    const moves = shape?.moves;
    const by = shape ? shape.step * magnification : 0;
    for (let at = 0; at < nodes.length; at += 3) {
      if (moves) place(nodes[at] + by * moves[at], nodes[at + 1] + by * moves[at + 1], nodes[at + 2] + by * moves[at + 2], this.points, at);
      else place(nodes[at], nodes[at + 1], nodes[at + 2], this.points, at);
    }
    for (let facet = 0; facet < facets; facet++) {
      if (!visible[facet]) continue;
      const a = 3 * corners[4 * facet], b = 3 * corners[4 * facet + 1], c = 3 * corners[4 * facet + 2], d = 3 * corners[4 * facet + 3];
      this.shade(facet, a, b, c, d);
      this.fill(facet, a, b, c);
      this.fill(facet, a, c, d);
    }
    this.paint(image.data, colours, mesh, 0.025 * camera.zoom * height);
  }

  shade(facet, a, b, c, d) {
    const p = this.points;
    const ux = p[c] - p[a], uy = p[c + 1] - p[a + 1], uz = p[c + 2] - p[a + 2];
    const vx = p[d] - p[b], vy = p[d + 1] - p[b + 1], vz = p[d + 2] - p[b + 2];
    const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
    const lit = Math.abs(-0.3 * nx - 0.4 * ny + 0.866 * nz) / (Math.sqrt(nx * nx + ny * ny + nz * nz) || 1);
    this.shades[facet] = 0.66 + 0.34 * lit;
  }

  fill(facet, a, b, c) {
    const { points: p, width, height, ids, depths } = this;
    const ax = p[a], ay = p[a + 1], bx = p[b], by = p[b + 1], cx = p[c], cy = p[c + 1];
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (area === 0) return;
    const left = Math.max(0, Math.ceil(Math.min(ax, bx, cx))), right = Math.min(width - 1, Math.floor(Math.max(ax, bx, cx)));
    const top = Math.max(0, Math.ceil(Math.min(ay, by, cy))), bottom = Math.min(height - 1, Math.floor(Math.max(ay, by, cy)));
    const ux = (cy - ay) / area, uy = (ax - cx) / area, vx = (ay - by) / area, vy = (bx - ax) / area;
    const az = p[a + 2], uz = p[b + 2] - az, vz = p[c + 2] - az;
    for (let y = top; y <= bottom; y++) {
      let u = (left - ax) * ux + (y - ay) * uy, v = (left - ax) * vx + (y - ay) * vy;
      for (let at = y * width + left, end = y * width + right; at <= end; at++, u += ux, v += vx) {
        if (u < -1e-6 || v < -1e-6 || u + v > 1 + 1e-6) continue;
        const depth = az + u * uz + v * vz;
        if (depth > depths[at]) {
          depths[at] = depth;
          ids[at] = facet;
        }
      }
    }
  }

  // A line is drawn where the depth jumps or the part changes, and between all facets when the mesh is asked for.
  paint(pixels, colours, mesh, jump) {
    const { width, ids, depths, shades } = this;
    const parts = this.scene.part;
    const lineTo = (at, other) => {
      if (ids[other] === ids[at]) return 1;
      if (ids[other] < 0 || parts[ids[other]] !== parts[ids[at]] || Math.abs(depths[other] - depths[at]) > jump) return 0.35;
      return mesh ? 0.7 : 1;
    };
    pixels.fill(255);
    for (let at = width; at < ids.length - width; at++) {
      const facet = ids[at];
      if (facet < 0) continue;
      const onEdge = ids[at - 1] < 0 || ids[at - width] < 0;
      const light = shades[facet] * (onEdge ? 0.35 : Math.min(lineTo(at, at + 1), lineTo(at, at + width)));
      pixels[4 * at] = light * (colours[facet] >> 16);
      pixels[4 * at + 1] = light * ((colours[facet] >> 8) & 255);
      pixels[4 * at + 2] = light * (colours[facet] & 255);
    }
  }

  // The facet at shares of the width and height, or -1.
  facetAt(across, down) {
    return this.ids[Math.round(down * (this.height - 1)) * this.width + Math.round(across * (this.width - 1))] ?? -1;
  }

  // The middle of a facet: across, down, and towards the eye.
  pixelOf(facet) {
    const corners = [...this.scene.corners.subarray(4 * facet, 4 * facet + 4)];
    return [0, 1, 2].map(axis => corners.reduce((sum, node) => sum + this.points[3 * node + axis] / 4, 0));
  }

  // A facet may be thinner than a pixel, so it counts as seen when nothing stands more than a few pixels before it.
  shows(facet) {
    const [x, y, depth] = this.pixelOf(facet);
    const at = Math.round(y) * this.width + Math.round(x);
    const inFrame = x >= 0 && x < this.width - 1 && y >= 0 && y < this.height - 1;
    return inFrame && (this.ids[at] === facet || this.depths[at] < depth + this.height / 300);
  }
}

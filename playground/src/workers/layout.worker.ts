// Runs Graphviz, which turns DOT into SVG.

import { instance } from "@viz-js/viz";
import { serve } from "./serve";

serve(instance().then((viz) => (dot: string) => viz.renderString(dot, { format: "svg" })));

// Runs lexgen's reader and core.

import init, { answer } from "../../generated/lexgen";
import address from "../../generated/lexgen_bg.wasm?url";
import { serve } from "./serve";

serve(init({ module_or_path: address }).then(() => answer));

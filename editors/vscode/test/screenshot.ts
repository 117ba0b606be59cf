// Makes docs/editor.png: npm run screenshot
import { VsCode } from "./editor";

const KIT = `device = "td-27"
at = "kit.12"
name = "Rock"

[fx.1]
type = "delay"
delay_left_sync = true
delay_left_note = "1/8."

[zone.snare_head.layer_a]
volume = -3.5
pitch = -200
`;

async function main(): Promise<void> {
  const code = await VsCode.start();
  try {
    await code.open({ "rock.kit.toml": KIT }, async (editor) => {
      await editor.pick("inst", "instrument");
      await editor.type("snare maple");
      await editor.page.waitForTimeout(2000);
      const box = await editor.page.locator(".part.editor").boundingBox();
      await editor.page.screenshot({ path: "../../docs/editor.png", clip: box ? { ...box, height: 470 } : undefined });
    });
  } finally {
    await code.stop();
  }
}

void main();

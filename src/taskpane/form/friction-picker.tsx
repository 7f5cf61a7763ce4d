import { NAVFAC } from "../../core";
import { Choice, Helper } from "./helper";

const ANGLES = NAVFAC.DELTA({});
const MATERIALS = [...new Set(ANGLES.map(({ material }) => material))];

export function FrictionPicker({ onPick }: { onPick(angle: number): void }) {
  return (
    <Helper title="Pick from the NAVFAC table" onPick={onPick}>
      {(pick) => (
        <>
          <p className="hint">Of a range, the low end is entered.</p>
          {MATERIALS.map((material) => (
            <div key={material} role="group" aria-label={material}>
              <p className="helper-title">{material} against</p>
              {ANGLES.filter((row) => row.material === material).map(({ soil, low, high }) => (
                <Choice
                  key={soil}
                  label={soil}
                  value={low === high ? `${low}°` : `${low}–${high}°`}
                  onClick={() => pick(low)}
                />
              ))}
            </div>
          ))}
        </>
      )}
    </Helper>
  );
}

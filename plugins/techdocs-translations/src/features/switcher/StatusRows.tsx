import { useCell } from '../../api/Cell';
import { Told, useStatusBoard } from '../../reader/Status';
import { MenuRow } from '../../ui/MenuRow';
import { ToneIcon } from '../../ui/ToneIcon';

/** What the status line says. A row takes its next step, or else leads up to the line. */
export function StatusRows({ onClose }: { onClose(): void }) {
  const { told, seat } = useStatusBoard();
  function choose({ step }: Told): void {
    onClose();
    // After the menu has handed the focus back to its button.
    requestAnimationFrame(() =>
      step ? step.take() : seat.get()?.scrollIntoView({ block: 'center' }),
    );
  }
  return (
    <>
      {useCell(told).map(each => (
        <MenuRow
          key={each.sentence}
          mark={<ToneIcon tone={each.tone} />}
          notes={each.step && <u>{each.step.label}</u>}
          onClick={() => choose(each)}
        >
          {each.sentence}
        </MenuRow>
      ))}
    </>
  );
}

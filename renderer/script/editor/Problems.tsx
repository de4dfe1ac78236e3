import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { isError, type Problem } from '../../../recorder/language/problem';
import { currentAnalysis, MOST_PROBLEMS_SHOWN, useAnalysis } from './analysis';
import { PlaceList } from './PlaceList';
import { scriptEditor } from '../../shell/editor/script-editor';
import { EmptyState } from '../../ui/EmptyState';

function applyFix(problem: Problem): void {
  // A list that lags behind the typing has offsets into another text.
  if (!problem.fix || !currentAnalysis().problems.includes(problem)) return;
  scriptEditor.applyEdits(problem.fix.edits);
  scriptEditor.revealLine(problem.span.line, problem.span.column);
  currentAnalysis();
}

function ProblemRow({ problem }: { problem: Problem }): ReactNode {
  const { severity, message, remedy, fix } = problem;
  const Icon = isError(problem) ? CircleX : TriangleAlert;
  return (
    <>
      <Icon
        size={14}
        className={`problem-${severity}`}
        role="img"
        aria-hidden={false}
        aria-label={severity}
      />
      <span className="place-text">
        {message} <span className="muted">{remedy}</span>
      </span>
      {fix && (
        <Button className="button" aria-label={`Fix: ${fix.title}`} onPress={() => applyFix(problem)}>
          <span title={fix.title}>Fix</span>
        </Button>
      )}
    </>
  );
}

export function Problems(): ReactNode {
  const problems = useAnalysis((analysis) => analysis.problems);
  if (problems.length === 0) {
    return <EmptyState title="No problems">The script is checked as you type.</EmptyState>;
  }
  const places = problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => ({
    span: problem.span,
    text: `${problem.severity}, line ${problem.span.line}: ${problem.message}`,
    content: <ProblemRow problem={problem} />,
  }));
  return <PlaceList label="Problems" places={places} total={problems.length} />;
}

export function ProblemsBadge(): ReactNode {
  const problems = useAnalysis((analysis) => analysis.problems);
  if (problems.length === 0) return null;
  return <span className={`badge ${problems.some(isError) ? 'danger' : 'warning'}`}>{problems.length}</span>;
}
